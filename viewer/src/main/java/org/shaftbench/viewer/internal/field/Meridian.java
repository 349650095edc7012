package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.notch.LoadedField;
import org.shaftbench.fea.internal.notch.LoadedField.Sample;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.viewer.internal.scene.SceneBuilder;

/**
 * A field sampled finely enough to be drawn with flat triangles: in each element, and on each side.
 */
final class Meridian {
  /** About how many triangles fill the meridian; a software renderer can afford few more. */
  private static final int TRIANGLES = 6000;

  private static final int MOST_DIVISIONS = 12;
  private static final int STRAIGHT_DIVISIONS = 5;

  private final LoadedField field;
  private final boolean principal;
  private final int divisions;
  private final Lattice lattice;
  private final List<Sample> inside;
  private final List<Strip> boundary = new ArrayList<>();

  /** The samples along one side of the boundary, evenly spaced from end to end. */
  record Strip(BoundarySide side, List<Sample> samples) {}

  Meridian(LoadedField field, boolean principal) {
    this.field = field;
    this.principal = principal;
    Mesh mesh = field.field().mesh();
    divisions = Lattice.divisionsFor(mesh, TRIANGLES, MOST_DIVISIONS);
    // A pick is traced back to the one element that holds its triangle's three corners.
    lattice = Lattice.apart(mesh, divisions);
    inside = lattice.places().stream().map(field::at).toList();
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

  LoadedField field() {
    return field;
  }

  /** The value that is coloured. */
  double value(Sample sample, double cosTheta, double sinTheta) {
    return sample.stress(cosTheta, sinTheta).size(principal);
  }

  /** The samples of all elements. */
  List<Sample> inside() {
    return inside;
  }

  /**
   * Adds the triangles and the elements' sides, whose samples are the vertices from the first on.
   */
  void fill(SceneBuilder builder, int first) {
    lattice
        .triangles()
        .forEach(at -> builder.triangle(first + at[0], first + at[1], first + at[2]));
    for (int side = 0; side < 3 * field.field().mesh().elementCount(); side++) {
      for (int step = 0; step < divisions; step++) {
        builder.meshLine(
            first + lattice.onSide(side / 3, side % 3, step),
            first + lattice.onSide(side / 3, side % 3, step + 1));
      }
    }
  }

  List<Strip> boundary() {
    return boundary;
  }
}
