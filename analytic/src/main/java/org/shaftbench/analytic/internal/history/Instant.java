package org.shaftbench.analytic.internal.history;

/**
 * A section's loads at one time, in the fixed frame.
 *
 * @param angle the shaft's, in radians, with all its turns
 */
record Instant(
    double time, double angle, double bendingY, double bendingZ, double torque, double axial) {
  /** At a share of the way to a later one. */
  Instant towards(Instant end, double share) {
    return new Instant(
        time + share * (end.time - time),
        angle + share * (end.angle - angle),
        bendingY + share * (end.bendingY - bendingY),
        bendingZ + share * (end.bendingZ - bendingZ),
        torque + share * (end.torque - torque),
        axial + share * (end.axial - axial));
  }

  /** The resultant moment. */
  double bending() {
    return Math.sqrt(bendingY * bendingY + bendingZ * bendingZ);
  }
}
