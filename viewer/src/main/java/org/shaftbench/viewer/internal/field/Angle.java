package org.shaftbench.viewer.internal.field;

/** An angle round the axis, in radians, with its cosine and sine worked out once. */
record Angle(double theta, double cos, double sin) {
  static Angle of(double degrees) {
    double theta = Math.toRadians(degrees);
    return new Angle(theta, Math.cos(theta), Math.sin(theta));
  }
}
