package org.shaftbench.mesh.internal.curve;

/** A curve, mirrored in the plane x = 0 or not, and then moved along the axis. */
record MovedCurve(Curve base, boolean mirror, double dx) implements Curve {
  @Override
  public Point at(double t) {
    Point point = base.at(mirror ? 1 - t : t);
    return new Point(dx + (mirror ? -point.x() : point.x()), point.r());
  }

  @Override
  public Point derivative(double t) {
    Point tangent = base.derivative(mirror ? 1 - t : t);
    return mirror ? new Point(tangent.x(), -tangent.r()) : tangent;
  }

  @Override
  public double curvature(double t) {
    return base.curvature(mirror ? 1 - t : t);
  }
}
