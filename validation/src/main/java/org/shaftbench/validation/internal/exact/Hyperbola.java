package org.shaftbench.validation.internal.exact;

import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * A piece of the hyperbola x = b sinh u, r = a cosh u, whose radius at the waist is b²/a.
 *
 * @param from the first u
 * @param to the last u
 */
record Hyperbola(double a, double b, double from, double to) implements Curve {
  @Override
  public Point at(double t) {
    double u = parameter(t);
    return new Point(b * Math.sinh(u), a * Math.cosh(u));
  }

  @Override
  public Point derivative(double t) {
    double u = parameter(t);
    return new Point((to - from) * b * Math.cosh(u), (to - from) * a * Math.sinh(u));
  }

  @Override
  public double curvature(double t) {
    double speed = derivative(t).norm() / (to - from);
    return a * b / (speed * speed * speed);
  }

  private double parameter(double t) {
    return t == 1 ? to : from + t * (to - from);
  }
}
