package org.shaftbench.fea.internal.physics;

/**
 * The solution at a point, under a load that gives a nominal stress of 1. In bending these are
 * amplitudes: ut, and the shears rt and tx, vary as sin θ and the rest as cos θ.
 *
 * @param ur the radial displacement times Young's modulus, in mm; likewise the hoop ut and axial ux
 */
public record FieldValue(Stress stress, double ur, double ut, double ux) {
  /** No stress and no displacement. */
  public static final FieldValue ZERO = new FieldValue(Stress.ZERO, 0, 0, 0);

  /** This value plus a multiple of another. */
  public FieldValue plus(FieldValue other, double times) {
    return new FieldValue(
        stress.plus(other.stress, times),
        ur + times * other.ur,
        ut + times * other.ut,
        ux + times * other.ux);
  }
}
