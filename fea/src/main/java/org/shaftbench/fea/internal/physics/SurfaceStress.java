package org.shaftbench.fea.internal.physics;

/**
 * The plane stress of a free surface: along the meridian, round the hoop, and their shear. The
 * normal stresses vary as cos θ and the shear as sin θ; axial load has no shear, and torsion
 * nothing else.
 */
public record SurfaceStress(double along, double hoop, double shear) {
  /** The largest magnitude of a principal stress round the circumference. */
  public double principal() {
    double mean = Math.abs(along + hoop) / 2;
    double radius = Math.abs(along - hoop) / 2;
    double excess = shear * shear - radius * radius;
    if (excess <= mean * radius) {
      return mean + radius;
    }
    return Math.abs(shear) * Math.sqrt(1 + mean * mean / excess);
  }

  /** The largest von Mises stress round the circumference. */
  public double vonMises() {
    return Math.sqrt(Math.max(along * along - along * hoop + hoop * hoop, 3 * shear * shear));
  }
}
