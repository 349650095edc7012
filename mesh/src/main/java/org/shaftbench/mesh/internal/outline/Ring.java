package org.shaftbench.mesh.internal.outline;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * The meridian of a hub: a rectangle between two planes and two radii, with both inner corners cut
 * at 45°.
 */
public record Ring(double from, double to, double inner, double outer, double chamfer) {
  /** The x halfway between its faces. */
  public double middle() {
    return (from + to) / 2;
  }

  /** The radius of its bore or chamfer at x. */
  double innerAt(double x) {
    return inner + Math.max(0, chamfer - Math.min(x - from, to - x));
  }

  /** Its corners, clockwise from the outer left one. */
  public List<Point> corners() {
    return Stream.of(
            new Point(from, outer),
            new Point(to, outer),
            new Point(to, inner + chamfer),
            new Point(to - chamfer, inner),
            new Point(from + chamfer, inner),
            new Point(from, inner + chamfer))
        .distinct()
        .toList();
  }
}
