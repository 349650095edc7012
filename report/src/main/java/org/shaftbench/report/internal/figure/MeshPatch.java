package org.shaftbench.report.internal.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;
import org.shaftbench.report.internal.plot.Contours;
import org.shaftbench.report.internal.plot.Polylines;

/** The elements that a view shows, as lines and as contours. */
final class MeshPatch {
  /** Elements are divided so that the view has about so many samples, within these limits. */
  private static final int SAMPLES = 5000;

  private static final int FEWEST_DIVISIONS = 2;
  private static final int MOST_DIVISIONS = 12;

  private final Mesh mesh;
  private final Viewport view;
  private final Window seen;
  private final List<Integer> elements = new ArrayList<>();
  private final int divisions;

  /** A field's contours, and its largest sample in sight. */
  record Sampled(Contours contours, double largest, Point where) {}

  MeshPatch(Mesh mesh, Viewport view, Window seen) {
    this.mesh = mesh;
    this.view = view;
    this.seen = seen;
    for (int element = 0; element < mesh.elementCount(); element++) {
      Window bounds =
          Window.at(corner(element, 0)).with(corner(element, 1)).with(corner(element, 2));
      double bulge = mesh.curved(element) ? bounds.size() / 4 : 0;
      if (bounds.grown(bulge, bulge, bulge, bulge).meets(seen)) {
        elements.add(element);
      }
    }
    int fitting = (int) Math.sqrt(2.0 * SAMPLES / Math.max(1, elements.size()));
    divisions = Math.max(FEWEST_DIVISIONS, Math.min(MOST_DIVISIONS, fitting));
  }

  /** The sides of the elements, each once. */
  Path2D lines() {
    Path2D path = new Path2D.Double();
    Set<Long> drawn = new HashSet<>();
    for (int element : elements) {
      int chords = mesh.curved(element) ? MOST_DIVISIONS : 1;
      for (int side = 0; side < 3; side++) {
        if (drawn.add(sideKey(mesh.corner(element, side), mesh.corner(element, side + 1)))) {
          List<Point2D> points = new ArrayList<>();
          for (int i = 0; i <= chords; i++) {
            double[] area = new double[3];
            area[(side + 1) % 3] = (double) i / chords;
            area[side] = 1 - area[(side + 1) % 3];
            points.add(view.pixel(mesh.position(element, area[1], area[2])));
          }
          path.append(Polylines.thinned(points), false);
        }
      }
    }
    return path;
  }

  /** Samples a field on a lattice in each element; neighbours share the nodes on their sides. */
  Sampled sample(ToDoubleFunction<Place> field) {
    Contours contours = new Contours();
    Map<Long, Integer> shared = new HashMap<>();
    double largest = 0;
    Point where = seen.centre();
    int[][] lattice = new int[divisions + 1][divisions + 1];
    for (int element : elements) {
      for (int i = 0; i <= divisions; i++) {
        for (int j = 0; i + j <= divisions; j++) {
          long key = nodeKey(element, new int[] {divisions - i - j, i, j});
          Integer node = key < 0 ? null : shared.get(key);
          if (node == null) {
            Place place = new Place(element, (double) i / divisions, (double) j / divisions);
            Point point = mesh.position(element, place.u(), place.v());
            double value = field.applyAsDouble(place);
            node =
                contours.node(
                    view.x(point.x()), view.y(point.r()), Double.isFinite(value) ? value : 0);
            shared.put(key, node);
            if (value > largest && seen.meets(Window.at(point))) {
              largest = value;
              where = point;
            }
          }
          lattice[i][j] = node;
        }
      }
      triangles(contours, lattice);
    }
    return new Sampled(contours, largest, where);
  }

  private void triangles(Contours contours, int[][] lattice) {
    for (int i = 0; i < divisions; i++) {
      for (int j = 0; i + j < divisions; j++) {
        contours.triangle(lattice[i][j], lattice[i + 1][j], lattice[i][j + 1]);
        if (i + j + 1 < divisions) {
          contours.triangle(lattice[i + 1][j], lattice[i + 1][j + 1], lattice[i][j + 1]);
        }
      }
    }
  }

  /** The same number from both neighbours for a node on a side; −1 inside an element. */
  private long nodeKey(int element, int[] weights) {
    for (int k = 0; k < 3; k++) {
      if (weights[k] == divisions) {
        return sideKey(mesh.corner(element, k), mesh.corner(element, k)) * MOST_DIVISIONS;
      }
    }
    for (int k = 0; k < 3; k++) {
      if (weights[(k + 2) % 3] == 0) {
        int from = mesh.corner(element, k);
        int to = mesh.corner(element, k + 1);
        return sideKey(from, to) * MOST_DIVISIONS + weights[from < to ? k : (k + 1) % 3];
      }
    }
    return -1;
  }

  private long sideKey(int from, int to) {
    return (long) Math.min(from, to) * mesh.vertices().size() + Math.max(from, to);
  }

  private Point corner(int element, int corner) {
    return mesh.vertices().get(mesh.corner(element, corner));
  }
}
