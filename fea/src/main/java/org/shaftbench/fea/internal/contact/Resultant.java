package org.shaftbench.fea.internal.contact;

import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * A force, in N, and a moment, in N·mm, in right-handed axes: x along the shaft, y at the angle 0
 * and z at 90°.
 */
public record Resultant(
    double axial, double forceY, double forceZ, double torque, double momentY, double momentZ) {
  public static final Resultant NONE = new Resultant(0, 0, 0, 0, 0, 0);

  /** Refuses what is not a number. */
  public Resultant {
    if (!Double.isFinite(axial + forceY + forceZ + torque + momentY + momentZ)) {
      throw new IllegalArgumentException("A load must be finite");
    }
  }

  /** Section forces without shear, whose bending stretches the side at the angle 0. */
  public static Resultant of(double axial, double bending, double torque) {
    return new Resultant(axial, 0, 0, torque, 0, -bending);
  }

  /** This plus a multiple of another. */
  public Resultant plus(Resultant other, double times) {
    return new Resultant(
        axial + times * other.axial,
        forceY + times * other.forceY,
        forceZ + times * other.forceZ,
        torque + times * other.torque,
        momentY + times * other.momentY,
        momentZ + times * other.momentZ);
  }

  /** One load: the signed axial force or torque, or the size of the bending moment. */
  public double of(Load load) {
    return switch (load) {
      case AXIAL -> axial;
      case BENDING -> bending();
      case TORSION -> torque;
    };
  }

  /** Each load times its factor; the transverse forces go with the bending. */
  public Resultant times(PerLoad<Double> factors) {
    double across = factors.bending();
    // Adding 0 leaves no −0, so that equal loads are equal records.
    return NONE.plus(
        new Resultant(
            factors.axial() * axial,
            across * forceY,
            across * forceZ,
            factors.torsion() * torque,
            across * momentY,
            across * momentZ),
        1);
  }

  /** The same load, with its moment taken about a point so much further along the axis. */
  public Resultant about(double dx) {
    return new Resultant(
        axial, forceY, forceZ, torque, momentY + dx * forceZ, momentZ - dx * forceY);
  }

  double bending() {
    return Math.hypot(momentY, momentZ);
  }
}
