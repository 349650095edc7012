package org.shaftbench.mesh.internal.curve;

/** The curve start + (axial sin u, radial (1 − cos u)), for u from 0 to the sweep. */
public record EllipticArc(Point start, double axial, double radial, double sweep) implements Curve {
  @Override
  public Point at(double t) {
    double u = t * sweep;
    return new Point(start.x() + axial * Math.sin(u), start.r() + radial * (1 - Math.cos(u)));
  }

  @Override
  public Point derivative(double t) {
    double u = t * sweep;
    return new Point(sweep * axial * Math.cos(u), sweep * radial * Math.sin(u));
  }

  @Override
  public double curvature(double t) {
    double speed = derivative(t).norm() / sweep;
    return axial * radial / (speed * speed * speed);
  }

  @Override
  public EllipticArc shifted(double dx) {
    return new EllipticArc(new Point(start.x() + dx, start.r()), axial, radial, sweep);
  }
}
