package org.shaftbench.analytic.internal.beam;

/** A vector across the shaft, by its parts in the xy and the xz plane. */
public record Lateral(double y, double z) {
  /** Its size. */
  public double magnitude() {
    return Math.sqrt(y * y + z * z);
  }

  Lateral plus(Lateral other, double times) {
    return new Lateral(y + times * other.y, z + times * other.z);
  }

  double dot(Lateral other) {
    return y * other.y + z * other.z;
  }
}
