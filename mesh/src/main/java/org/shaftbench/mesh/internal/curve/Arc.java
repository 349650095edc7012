package org.shaftbench.mesh.internal.curve;

/**
 * A circular arc. Angles are in radians, from +x towards +r.
 *
 * @param startAngle the direction from the centre to the first point
 * @param sweep how far it turns: positive in a fillet, negative on an outside corner
 */
public record Arc(Point centre, double radius, double startAngle, double sweep) implements Curve {
  /** The arc that leaves a point in a direction and turns through an angle. */
  public static Arc leaving(Point start, double heading, double radius, double sweep) {
    double startAngle = heading - Math.copySign(Math.PI / 2, sweep);
    return new Arc(start.plus(Point.heading(startAngle), -radius), radius, startAngle, sweep);
  }

  @Override
  public Point at(double t) {
    return centre.plus(Point.heading(startAngle + t * sweep), radius);
  }

  @Override
  public Point derivative(double t) {
    double angle = startAngle + t * sweep;
    return new Point(-radius * sweep * Math.sin(angle), radius * sweep * Math.cos(angle));
  }

  @Override
  public double curvature(double t) {
    return Math.copySign(1 / radius, sweep);
  }

  @Override
  public double length(double from, double to) {
    return Math.abs(radius * sweep * (to - from));
  }

  @Override
  public Arc mirrored(double x) {
    return new Arc(
        new Point(2 * x - centre.x(), centre.r()), radius, Math.PI - startAngle - sweep, sweep);
  }

  @Override
  public Arc shifted(double dx) {
    return new Arc(new Point(centre.x() + dx, centre.r()), radius, startAngle, sweep);
  }
}
