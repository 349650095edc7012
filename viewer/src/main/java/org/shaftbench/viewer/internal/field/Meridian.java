package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;
import org.shaftbench.viewer.internal.field.LoadedField.Sample;

/**
 * A field sampled finely enough to be drawn with flat triangles: in each element, and on each side.
 */
final class Meridian {
  /** About how many triangles fill the meridian; a software renderer can afford few more. */
  private static final int TRIANGLES = 6000;

  private static final int MOST_DIVISIONS = 12;
  private static final int STRAIGHT_DIVISIONS = 5;

  private final int divisions;
  private final List<Sample> inside = new ArrayList<>();
  private final List<Strip> boundary = new ArrayList<>();

  /** The samples along one side of the boundary, evenly spaced from end to end. */
  record Strip(BoundarySide side, List<Sample> samples) {}

  Meridian(LoadedField field) {
    Mesh mesh = field.field().mesh();
    int affordable = (int) Math.round(Math.sqrt((double) TRIANGLES / mesh.elementCount()));
    divisions = Math.max(2, Math.min(MOST_DIVISIONS, affordable));
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int row = 0; row <= divisions; row++) {
        for (int column = 0; column <= divisions - row; column++) {
          double u = (double) column / divisions;
          inside.add(field.at(new Place(element, u, (double) row / divisions)));
        }
      }
    }
    for (BoundarySide side : mesh.boundary()) {
      boolean straight = side.span().curve() instanceof Line;
      int steps = straight ? Math.min(divisions, STRAIGHT_DIVISIONS) : divisions;
      List<Sample> samples = new ArrayList<>();
      for (int step = 0; step <= steps; step++) {
        samples.add(field.at(side.place((double) step / steps)));
      }
      boundary.add(new Strip(side, samples));
    }
  }

  /** How many pieces an element's side is cut into. */
  int divisions() {
    return divisions;
  }

  /** The samples of all elements, each element's as rows of rising v. */
  List<Sample> inside() {
    return inside;
  }

  /** Where in its element's samples a point of the lattice is. */
  int index(int column, int row) {
    return row * (divisions + 1) - row * (row - 1) / 2 + column;
  }

  /** The number of samples in an element. */
  int perElement() {
    return index(0, divisions) + 1;
  }

  List<Strip> boundary() {
    return boundary;
  }
}
