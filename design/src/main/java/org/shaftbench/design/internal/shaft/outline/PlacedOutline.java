package org.shaftbench.design.internal.shaft.outline;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.shaft.Treatment;

/**
 * A turned notch where it lies in the shaft.
 *
 * @param place its path under {@code shaft}
 * @param notch the nearest notch that can stand alone
 * @param curves its own surface, in the shaft's x
 * @param origin the shaft's x of the notch's own x = 0
 * @param mirrored whether the notch's own x runs to the left: a step down
 * @param exact whether the curves are the notch's; not so on a cone
 */
public record PlacedOutline(
    String place,
    double at,
    TurnedNotch notch,
    List<Curve> curves,
    double origin,
    boolean mirrored,
    boolean exact,
    Treatment treatment) {
  private static final int SAMPLES = 16;

  Point start() {
    return curves.get(0).at(0);
  }

  Point end() {
    return curves.get(curves.size() - 1).at(1);
  }

  /** The least x that it reaches, which an overhang puts before its start. */
  public double from() {
    return points(curves).mapToDouble(Point::x).min().orElseThrow();
  }

  public double to() {
    return points(curves).mapToDouble(Point::x).max().orElseThrow();
  }

  /** Points along curves, their ends among them. */
  static Stream<Point> points(List<Curve> curves) {
    return curves.stream()
        .flatMap(c -> IntStream.rangeClosed(0, SAMPLES).mapToObj(i -> c.at(i / (double) SAMPLES)));
  }

  /** Whether a curve is a piece of a cylinder. */
  static boolean cylindrical(Curve curve) {
    return curve instanceof Line line
        && line.to().x() > line.from().x()
        && Math.abs(line.to().r() - line.from().r()) <= 1e-12 * line.from().r();
  }
}
