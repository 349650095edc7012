package org.shaftbench.design.internal.hub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** A single notch's factors with only its hub's gap changed. */
public final class GapCurve {
  /** The gaps, in diameters of the seat, beyond the narrowest that a plain ring can have. */
  private static final double[] GAPS = {0, 0.015, 0.04, 0.1, 0.25};

  /** The curve only illustrates, so its solves stop at the second resolution. */
  private static final double TOLERANCE = 0.01;

  private GapCurve() {}

  /** The principal factors under one load; the solved one is not a number without loads. */
  public record Point(double gap, double sliding, double solved, double sticking) {}

  /** By rising gap, with the notch's own among them. Gaps that cannot be solved are left out. */
  public static List<Point> of(Case input, HubResult own, Load load, Engine engine) {
    TurnedNotch notch = (TurnedNotch) input.requireNotch();
    ShrunkHub hub = Objects.requireNonNull(notch.hub());
    double seat = hub.bore(notch);
    double least = hub.seat() == ShrunkHub.Seat.LARGE ? 0 : hub.gap();
    List<Double> gaps =
        DoubleStream.of(GAPS)
            .map(gap -> least + gap * seat)
            .filter(gap -> Math.abs(gap - hub.gap()) > GAPS[1] * seat / 3)
            .boxed()
            .toList();
    Engine coarse = engine.withTolerance(TOLERANCE);
    List<Point> points = new ArrayList<>(List.of(point(hub.gap(), own, load)));
    engine
        .map(
            gaps,
            gap ->
                solve(input, (TurnedNotch) notch.withHub(hub.withGap(gap)), own, coarse)
                    .map(other -> point(gap, other, load)))
        .forEach(point -> point.ifPresent(points::add));
    points.sort(Comparator.comparingDouble(Point::gap));
    return points;
  }

  private static Optional<HubResult> solve(
      Case input, TurnedNotch notch, HubResult own, Engine engine) {
    try {
      return Optional.ofNullable(SeatedNotch.of(input, notch, own.model().bare(), engine))
          .map(model -> model.solve(own.duty() == null ? null : own.reference()));
    } catch (CalculationException | BadInput unsolved) {
      return Optional.empty();
    }
  }

  private static Point point(double gap, HubResult result, Load load) {
    return new Point(
        gap,
        result.limits().sliding().get(load),
        Objects.requireNonNullElse(result.worst().kt(load), Double.NaN),
        result.limits().sticking().get(load));
  }
}
