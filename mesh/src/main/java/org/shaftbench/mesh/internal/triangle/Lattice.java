package org.shaftbench.mesh.internal.triangle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;

/**
 * Evenly spaced places in the elements of a mesh. With n divisions, an element's place (i, j) lies
 * at u = i/n, v = j/n.
 */
public final class Lattice {
  private final Mesh mesh;
  private final int divisions;
  private final List<Place> places = new ArrayList<>();
  private final int[][][] indices;

  /** A point on a side, so many steps from the lower vertex; a vertex is a side to itself. */
  private record Shared(int lower, int upper, int steps) {}

  private Lattice(Mesh mesh, int divisions, IntPredicate taken, boolean joined) {
    this.mesh = mesh;
    this.divisions = divisions;
    this.indices = new int[mesh.elementCount()][0][0];
    Map<Shared, Integer> known = new HashMap<>();
    for (int element : IntStream.range(0, indices.length).filter(taken).toArray()) {
      indices[element] = new int[divisions + 1][divisions + 1];
      for (int i = 0; i <= divisions; i++) {
        for (int j = 0; i + j <= divisions; j++) {
          int index = joined ? share(known, element, divisions - i - j, i, j) : places.size();
          if (index == places.size()) {
            places.add(new Place(element, (double) i / divisions, (double) j / divisions));
          }
          indices[element][i][j] = index;
        }
      }
    }
  }

  /** A lattice on some elements, in which neighbours share the places on their sides. */
  public static Lattice joined(Mesh mesh, int divisions, IntPredicate taken) {
    return new Lattice(mesh, divisions, taken, true);
  }

  /** A lattice in which each element has places of its own. */
  public static Lattice apart(Mesh mesh, int divisions) {
    return new Lattice(mesh, divisions, element -> true, false);
  }

  /** The divisions, from 2 to the most, that cut a mesh into about so many triangles. */
  public static int divisionsFor(Mesh mesh, double triangles, int most) {
    return (int)
        Math.max(2, Math.min(most, Math.round(Math.sqrt(triangles / mesh.elementCount()))));
  }

  public List<Place> places() {
    return places;
  }

  /** Where each place lies. */
  public List<Point> points() {
    return places.stream().map(at -> mesh.position(at.element(), at.u(), at.v())).toList();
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
      for (int i = 0; i < at.length - 1; i++) {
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
  private int share(Map<Shared, Integer> known, int element, int... weights) {
    for (int side = 0; side < 3; side++) {
      if (weights[(side + 2) % 3] == 0 && weights[side] > 0) {
        int from = mesh.corner(element, side);
        int steps = weights[(side + 1) % 3];
        int to = steps == 0 ? from : mesh.corner(element, side + 1);
        Shared key =
            from <= to ? new Shared(from, to, steps) : new Shared(to, from, divisions - steps);
        return known.computeIfAbsent(key, unused -> places.size());
      }
    }
    return places.size();
  }
}
