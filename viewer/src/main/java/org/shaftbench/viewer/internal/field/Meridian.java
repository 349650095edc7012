package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.shaftbench.fea.internal.notch.LoadedField;
import org.shaftbench.fea.internal.notch.LoadedField.Sample;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;
import org.shaftbench.viewer.internal.scene.SceneBuilder;

/**
 * A field sampled finely enough to be drawn with flat triangles: in each element, and on each side.
 */
final class Meridian {
  /** About how many triangles fill the meridian; a software renderer can afford few more. */
  private static final int TRIANGLES = 6000;

  private static final int MOST_DIVISIONS = 12;
  private static final int STRAIGHT_DIVISIONS = 5;

  /** Relative: tension and compression that are so near are equal. */
  private static final double TIE = 1e-6;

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
   * Adds the triangles and the elements' sides of the face at an angle, whose samples are the
   * vertices from the first on.
   *
   * @param vertex adds one more vertex, and gives its index
   */
  void fill(SceneBuilder builder, int first, Angle theta, ToIntFunction<Sample> vertex) {
    double[] lead = inside.stream().mapToDouble(sample -> lead(sample, theta)).toArray();
    for (int[] at : lattice.triangles()) {
      int lone = -1;
      for (int k = 0; k < 3; k++) {
        double own = lead[at[k]];
        lone = own * lead[at[(k + 1) % 3]] < 0 && own * lead[at[(k + 2) % 3]] < 0 ? k : lone;
      }
      if (lone < 0) {
        builder.triangle(first + at[0], first + at[1], first + at[2]);
      } else {
        // The size of the principal stress has a crease where tension gives way to compression.
        // A flat triangle across it would leave the colour bands ragged.
        int a = at[lone];
        int b = at[(lone + 1) % 3];
        int c = at[(lone + 2) % 3];
        int ab = vertex.applyAsInt(between(a, b, lead[a] / (lead[a] - lead[b])));
        int ac = vertex.applyAsInt(between(a, c, lead[a] / (lead[a] - lead[c])));
        builder.triangle(first + a, ab, ac);
        builder.triangle(ab, first + b, first + c);
        builder.triangle(ab, first + c, ac);
      }
    }
    for (int side = 0; side < 3 * field.field().mesh().elementCount(); side++) {
      for (int step = 0; step < divisions; step++) {
        builder.meshLine(
            first + lattice.onSide(side / 3, side % 3, step),
            first + lattice.onSide(side / 3, side % 3, step + 1));
      }
    }
  }

  /** The largest tension less the largest compression; 0 in pure shear, and for von Mises. */
  private double lead(Sample sample, Angle theta) {
    if (!principal) {
      return 0;
    }
    Stress stress = sample.stress(theta.cos(), theta.sin());
    double largest = stress.principal();
    double others = (stress.rr() + stress.tt() + stress.xx() - largest) / 2;
    double squared = Math.pow(stress.vonMises(), 2) - Math.pow(largest - others, 2);
    double lead = largest + others - Math.signum(largest) * Math.sqrt(Math.max(0, squared) / 3);
    return Math.abs(lead) < TIE * Math.abs(largest) ? 0 : lead;
  }

  private Sample between(int from, int to, double share) {
    Place one = inside.get(from).place();
    Place other = inside.get(to).place();
    return field.at(
        new Place(
            one.element(),
            one.u() + share * (other.u() - one.u()),
            one.v() + share * (other.v() - one.v())));
  }

  List<Strip> boundary() {
    return boundary;
  }
}
