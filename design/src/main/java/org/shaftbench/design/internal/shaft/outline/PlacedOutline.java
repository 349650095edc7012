package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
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

  PlacedOutline with(TurnedNotch other, List<Curve> surface) {
    return new PlacedOutline(place, at, other, surface, origin, mirrored, exact, treatment);
  }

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

  /** The shaft's x of an x of the notch's own. */
  public double inShaft(double x) {
    return origin + (mirrored ? -x : x);
  }

  /** Its smallest diameter within a slack of x; 0 if it does not reach there. */
  double diameter(double x, double slack) {
    double least = Double.POSITIVE_INFINITY;
    for (Curve curve : curves) {
      Point from = curve.at(0);
      for (int i = 1; i <= SAMPLES; i++) {
        Point to = curve.at(i / (double) SAMPLES);
        if (x >= Math.min(from.x(), to.x()) - slack && x <= Math.max(from.x(), to.x()) + slack) {
          double run = to.x() - from.x();
          least =
              Math.min(
                  least,
                  Math.abs(run) <= slack
                      ? Math.min(from.r(), to.r())
                      : from.r() + (x - from.x()) / run * (to.r() - from.r()));
        }
        from = to;
      }
    }
    return Double.isFinite(least) ? 2 * least : 0;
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

  /**
   * Whether it is so long that the loads may differ much along it, and its floor is plain shaft.
   */
  boolean isLong() {
    return to() - from() > notch.nominalDiameter() / 2;
  }

  /** Where a long notch's diameter is locally least: a neck, and both ends of a floor. */
  public List<Double> necks() {
    List<Point> all = isLong() ? points(curves).toList() : List.of();
    double slack = 1e-9 * notch.nominalDiameter();
    List<Double> necks = new ArrayList<>();
    for (int i = 1; i < all.size() - 1; i++) {
      double before = all.get(i - 1).r() - all.get(i).r();
      double after = all.get(i + 1).r() - all.get(i).r();
      boolean lowest = Math.min(before, after) > -slack && Math.max(before, after) > slack;
      if (lowest && liesLowest(all, i, -1, slack) && liesLowest(all, i, 1, slack)) {
        necks.add(all.get(i).x());
      }
    }
    return necks;
  }

  /** Whether the outline rises, if it leaves this point's level at all, in one direction. */
  private static boolean liesLowest(List<Point> all, int at, int direction, double slack) {
    for (int i = at; i >= 0 && i < all.size(); i += direction) {
      double rise = all.get(i).r() - all.get(at).r();
      if (Math.abs(rise) > slack) {
        return rise > 0;
      }
    }
    return true;
  }
}
