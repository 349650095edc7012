package org.shaftbench.mesh.internal.curve;

/** A straight piece of an outline: a cylinder, a cone or a face. */
public record Line(Point from, Point to) implements Curve {
  @Override
  public Point at(double t) {
    return t == 1 ? to : from.plus(to.minus(from), t);
  }

  @Override
  public Point derivative(double t) {
    return to.minus(from);
  }

  @Override
  public double curvature(double t) {
    return 0;
  }

  @Override
  public double length(double start, double end) {
    return from.distance(to) * Math.abs(end - start);
  }

  @Override
  public Line mirrored(double x) {
    return new Line(new Point(2 * x - to.x(), to.r()), new Point(2 * x - from.x(), from.r()));
  }

  @Override
  public Line shifted(double dx) {
    return new Line(new Point(from.x() + dx, from.r()), new Point(to.x() + dx, to.r()));
  }
}
