package org.shaftbench.mesh.internal.outline;

import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * A stretch of the boundary between two parameters of one curve.
 *
 * @param boundary the name of the boundary that it lies on
 * @param index the place of its curve among all those of the region's loop
 */
public record Span(
    String boundary, Boundary.Role role, int index, Curve curve, double from, double to) {

  /** The curve's parameter at a share of the way along. */
  public double parameter(double share) {
    return share == 1 ? to : from + share * (to - from);
  }

  /** The point at a share of the way along. */
  public Point at(double share) {
    return curve.at(parameter(share));
  }

  /** The derivative of the point by that share. */
  public Point derivative(double share) {
    Point tangent = curve.derivative(parameter(share));
    return new Point(tangent.x() * (to - from), tangent.r() * (to - from));
  }

  /** Its length along the curve. */
  public double length() {
    return curve.length(from, to);
  }

  /** The stretch between two shares of this one. */
  public Span cut(double fromShare, double toShare) {
    return new Span(boundary, role, index, curve, parameter(fromShare), parameter(toShare));
  }
}
