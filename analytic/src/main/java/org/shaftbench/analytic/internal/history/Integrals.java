package org.shaftbench.analytic.internal.history;

/**
 * The loads' integrals over time up to an instant, from which their means over any span follow. The
 * bending moments are those that turn with the shaft.
 */
record Integrals(double time, double bendingY, double bendingZ, double torque, double axial) {
  static final Integrals START = new Integrals(0, 0, 0, 0, 0);

  /** The span given to rows of one time, in seconds, so that a mean over them is theirs. */
  private static final double SHORTEST = 1e-6;

  /** After a further span, in which the loads have these means. */
  Integrals after(double seconds, double y, double z, double meanTorque, double meanAxial) {
    double span = Math.max(seconds, SHORTEST);
    return new Integrals(
        time + span,
        bendingY + span * y,
        bendingZ + span * z,
        torque + span * meanTorque,
        axial + span * meanAxial);
  }

  /** The mean moment since an earlier instant, on the side of the shaft where it is largest. */
  double meanBending(Integrals since) {
    double y = bendingY - since.bendingY;
    double z = bendingZ - since.bendingZ;
    return Math.sqrt(y * y + z * z) / span(since);
  }

  double meanTorque(Integrals since) {
    return (torque - since.torque) / span(since);
  }

  private double span(Integrals since) {
    return Math.max(time - since.time, Double.MIN_NORMAL);
  }

  double meanAxial(Integrals since) {
    return (axial - since.axial) / span(since);
  }
}
