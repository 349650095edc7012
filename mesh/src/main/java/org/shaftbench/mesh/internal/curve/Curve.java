package org.shaftbench.mesh.internal.curve;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A smooth piece of an outline, for t from 0 to 1. With x to the right and r upwards, the steel
 * lies to the right of the direction of travel. The interface is open: any smooth curve can be
 * meshed.
 */
public interface Curve {
  /** The point at t. */
  Point at(double t);

  /** The derivative of the point by t. */
  Point derivative(double t);

  /** One over the radius at t: positive in a fillet, negative on a rounded outside corner. */
  double curvature(double t);

  /** The length between two parameters, by Simpson's rule. */
  default double length(double from, double to) {
    int panels = 8;
    double step = (to - from) / panels;
    double sum = derivative(from).norm() + derivative(to).norm();
    for (int i = 1; i < panels; i++) {
      sum += (i % 2 == 1 ? 4 : 2) * derivative(from + i * step).norm();
    }
    return Math.abs(sum * step / 3);
  }

  /** The whole length. */
  default double length() {
    return length(0, 1);
  }

  /** The same curve mirrored in the plane at x, and reversed to keep the steel on its right. */
  default Curve mirrored(double x) {
    return new MovedCurve(this, true, 2 * x);
  }

  /** The same curve moved along the axis. */
  default Curve shifted(double dx) {
    return new MovedCurve(this, false, dx);
  }

  /** The points at so many equal steps of t, with both ends. */
  default List<Point> points(int steps) {
    return IntStream.rangeClosed(0, steps).mapToObj(i -> at((double) i / steps)).toList();
  }

  /** Roughly the distance to a point: that of the nearest of a few of its own. */
  default double distance(Point point) {
    return points(8).stream().mapToDouble(point::distance).min().orElseThrow();
  }
}
