package org.shaftbench.mesh.internal.triangle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * Evenly spaced points in each element of a mesh, shared between neighbours. With n divisions, an
 * element's point (i, j) lies at u = i/n, v = j/n.
 */
public final class Lattice {
  private final int divisions;
  private final List<Point> points = new ArrayList<>();
  private final int[][][] indices;

  /** A point on a side, so many steps from the lower vertex; a vertex is a side to itself. */
  private record Shared(int lower, int upper, int steps) {}

  public Lattice(Mesh mesh, int divisions) {
    this.divisions = divisions;
    this.indices = new int[mesh.elementCount()][divisions + 1][divisions + 1];
    Map<Shared, Integer> known = new HashMap<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int i = 0; i <= divisions; i++) {
        for (int j = 0; i + j <= divisions; j++) {
          int index = share(known, mesh, element, new int[] {divisions - i - j, i, j});
          if (index == points.size()) {
            points.add(mesh.position(element, (double) i / divisions, (double) j / divisions));
          }
          indices[element][i][j] = index;
        }
      }
    }
  }

  public List<Point> points() {
    return points;
  }

  public int index(int element, int i, int j) {
    return indices[element][i][j];
  }

  /** The point so many steps along an element's side. */
  public int onSide(int element, int side, int steps) {
    return switch (side) {
      case 0 -> index(element, steps, 0);
      case 1 -> index(element, divisions - steps, steps);
      default -> index(element, 0, divisions - steps);
    };
  }

  /** The small triangles between the points, anticlockwise. */
  public List<int[]> triangles() {
    List<int[]> triangles = new ArrayList<>();
    for (int[][] at : indices) {
      for (int i = 0; i < divisions; i++) {
        for (int j = 0; i + j < divisions; j++) {
          triangles.add(new int[] {at[i][j], at[i + 1][j], at[i][j + 1]});
          if (i + j + 1 < divisions) {
            triangles.add(new int[] {at[i + 1][j], at[i + 1][j + 1], at[i][j + 1]});
          }
        }
      }
    }
    return triangles;
  }

  /** The index that a neighbour gave the point with these corner weights, or the next free one. */
  private int share(Map<Shared, Integer> known, Mesh mesh, int element, int[] weights) {
    for (int side = 0; side < 3; side++) {
      if (weights[(side + 2) % 3] == 0 && weights[side] > 0) {
        int from = mesh.corner(element, side);
        int steps = weights[(side + 1) % 3];
        int to = steps == 0 ? from : mesh.corner(element, side + 1);
        Shared key =
            from <= to ? new Shared(from, to, steps) : new Shared(to, from, divisions - steps);
        return known.computeIfAbsent(key, unused -> points.size());
      }
    }
    return points.size();
  }
}
