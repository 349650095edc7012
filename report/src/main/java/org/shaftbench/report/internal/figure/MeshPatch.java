package org.shaftbench.report.internal.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Lattice;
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
  private final Set<Integer> elements = new TreeSet<>();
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

    for (int element : elements) {
      int chords = mesh.curved(element) ? MOST_DIVISIONS : 1;
      for (int side = 0; side < 3; side++) {
        int twin = mesh.twin(element, side);
        if (twin < 0 || twin / 3 > element || !elements.contains(twin / 3)) {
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
    double largest = 0;
    Point where = seen.centre();
    Lattice lattice = Lattice.joined(mesh, divisions, elements::contains);
    for (Place place : lattice.places()) {
      Point point = mesh.position(place.element(), place.u(), place.v());
      double value = field.applyAsDouble(place);
      contours.node(view.x(point.x()), view.y(point.r()), Double.isFinite(value) ? value : 0);
      if (value > largest && seen.meets(Window.at(point))) {
        largest = value;
        where = point;
      }
    }
    lattice.triangles().forEach(corners -> contours.triangle(corners[0], corners[1], corners[2]));
    return new Sampled(contours, largest, where);
  }

  private Point corner(int element, int corner) {
    return mesh.vertices().get(mesh.corner(element, corner));
  }
}
