package org.shaftbench.design.internal.scf;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** One notch with only its radius changed: the curve that it has on a chart of Kt against r/d. */
public final class FeCurve {
  private static final int POINTS = 7;

  /** Where the charts end. */
  private static final double LAST_RATIO = 0.3;

  /** The smallest r/d that the solver is stated to hold for. */
  private static final double SHARPEST = 1e-4;

  private final double diameter;
  private final double radius;
  private final double largestRadius;
  private final DoubleFunction<TurnedNotch> withRadius;

  /** The principal factors at one r/d. */
  public record Point(double radiusRatio, PerLoad<Double> kt) {}

  private FeCurve(
      double diameter,
      double radius,
      double largestRadius,
      DoubleFunction<TurnedNotch> withRadius) {
    this.diameter = diameter;
    this.radius = radius;
    this.largestRadius = largestRadius;
    this.withRadius = withRadius;
  }

  /** The curve of a groove or a shoulder; for a compound fillet, that of its single radius. */
  public static Optional<FeCurve> through(ScfResult result) {
    ScfResult.SingleRadius single = result.singleRadius();
    Notch charted = single == null ? result.notch() : single.notch();
    if (charted instanceof Shoulder shoulder && shoulder.fillet() instanceof SingleArc arc) {
      return Optional.of(
          new FeCurve(
              shoulder.smallDiameter(),
              arc.radius(),
              Double.POSITIVE_INFINITY,
              other -> shoulder.withFillet(new SingleArc(other))));
    }
    return charted instanceof Groove groove ? Optional.of(through(groove)) : Optional.empty();
  }

  private static FeCurve through(Groove groove) {
    double flat = groove.flatBottomed() ? groove.width() : 0;
    return new FeCurve(
        groove.smallDiameter(),
        groove.radius(),
        groove.flatBottomed() ? flat / 2 : Double.POSITIVE_INFINITY,
        other ->
            new Groove(
                groove.smallDiameter(),
                groove.largeDiameter(),
                other,
                Math.max(2 * other, flat),
                groove.ring(),
                groove.bore()));
  }

  /**
   * Solves the points of a result's curve; none if it has no curve. Those that fail are left out.
   */
  public static List<Point> of(ScfResult result, Engine engine) {
    return through(result).map(curve -> curve.solve(result.poisson(), engine)).orElse(List.of());
  }

  /** The notch's own r/d. */
  public double radiusRatio() {
    return radius / diameter;
  }

  /**
   * Where the curve starts: on a power of ten, so that it stays as it is while r changes little.
   */
  public double from() {
    double decade = Math.pow(10, Math.floor(Math.log10(0.8 * radiusRatio())));
    return Math.min(0.01, Math.max(decade, Math.min(SHARPEST, radiusRatio())));
  }

  /** Where it ends; a flat-bottomed groove's ends where it has become a U-groove. */
  public double to() {
    double last = radiusRatio() <= LAST_RATIO ? LAST_RATIO : Math.max(2, radiusRatio());
    return Double.isFinite(largestRadius) ? largestRadius / diameter : last;
  }

  /** So many values of r/d from end to end, evenly spaced on a logarithmic axis. */
  public List<Double> ratios(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> from() * Math.pow(to() / from(), i / (count - 1.0)))
        .toList();
  }

  /** The notch at another r/d. */
  public TurnedNotch at(double ratio) {
    return withRadius.apply(ratio * diameter);
  }

  private List<Point> solve(double poisson, Engine engine) {
    return engine.map(ratios(POINTS), ratio -> solve(ratio, poisson, engine)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Point> solve(double ratio, double poisson, Engine engine) {
    try {
      return Optional.of(engine.factors(at(ratio), poisson))
          .filter(FeFactors::converged)
          .map(factors -> new Point(ratio, factors.loads().map(LoadFactors::kt)));
    } catch (CalculationException failure) {
      // The curve only illustrates: a point that cannot be solved must not cost the report.
      return Optional.empty();
    }
  }
}
