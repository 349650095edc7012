package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.design.internal.scf.FeCurve;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** Kt against r/d: the fits, pale outside their range, beside FE. */
public final class KtChart {
  /** The label of the horizontal axis. */
  public static final String RATIO = "r/d [–]";

  private static final int FIT_POINTS = 60;
  private static final int BETWEEN_SOLVED = 6;

  private KtChart() {}

  /** Whether the result has such a chart: a solved shoulder or groove. */
  public static boolean covers(ScfResult result) {
    return result.fea() != null && FeCurve.through(result).isPresent();
  }

  /** The chart of a result that it {@link #covers}, with the design marked. It solves nothing. */
  public static Plot of(ScfResult result, Load load, List<FeCurve.Point> solved) {
    FeCurve curve = FeCurve.through(result).orElseThrow();
    FeFactors own = Optional.ofNullable(result.fea()).orElseThrow();
    ScfResult.SingleRadius single = result.singleRadius();
    double onCurve = (single == null ? own : single.fea()).get(load).kt();
    double kt = own.get(load).kt();
    double top = 1 + 1.9 * Math.max(0.15, Math.max(kt, onCurve) - 1);
    Plot plot =
        new Plot(
            "Kt against r/d under " + LoadNames.words(load),
            Axis.log(RATIO).range(curve.from(), curve.to()),
            Axis.linear("Kt, " + LoadNames.words(load) + " [–]")
                .range(Math.min(kt, onCurve) < 1 ? 0.9 * Math.min(kt, onCurve) : 1, top));
    for (ScfSource source : ScfSource.charts()) {
      Pen pen = pen(source);
      fit(
          plot,
          Terms.of(source),
          pen,
          curve.from(),
          curve.to(),
          r -> Charts.of(curve.at(r), source, load));
    }
    if (!solved.isEmpty()) {
      List<FeCurve.Point> points = new ArrayList<>(solved);
      points.removeIf(point -> Math.abs(point.radiusRatio() / curve.radiusRatio() - 1) < 0.05);
      points.add(new FeCurve.Point(curve.radiusRatio(), own.loads().map(any -> onCurve)));
      points.sort((a, b) -> Double.compare(a.radiusRatio(), b.radiusRatio()));
      double[] ratios = points.stream().mapToDouble(FeCurve.Point::radiusRatio).toArray();
      double[] factors = points.stream().mapToDouble(point -> point.kt().get(load)).toArray();
      fe(plot, "FE", ratios, factors, Pen.solid(Palette.INK, 1.6), Marker.DOT);
    }
    if (single != null) {
      plot.add(
          Series.point("Single radius", curve.radiusRatio(), onCurve, Marker.RING, Palette.INK));
    }
    return plot.add(
        Series.point("This design", curve.radiusRatio(), kt, Marker.DIAMOND, Palette.INK));
  }

  /** The pen that a fit has wherever the fits are compared. */
  public static Pen pen(ScfSource source) {
    return Palette.pen(ScfSource.charts().indexOf(source)).wide(1.4);
  }

  /** Adds a fit between two r/d, if it has values there; outside its range it is thin and pale. */
  public static void fit(
      Plot plot,
      String label,
      Pen pen,
      double from,
      double to,
      DoubleFunction<Optional<ChartValue>> fit) {
    double[] ratios = new double[FIT_POINTS];
    double[] all = new double[FIT_POINTS];
    double[] inside = new double[FIT_POINTS];
    boolean any = false;
    for (int i = 0; i < FIT_POINTS; i++) {
      ratios[i] = from * Math.pow(to / from, i / (FIT_POINTS - 1.0));
      Optional<ChartValue> value = fit.apply(ratios[i]);
      all[i] = value.map(ChartValue::kt).orElse(Double.NaN);
      inside[i] = value.filter(ChartValue::inRange).isPresent() ? all[i] : Double.NaN;
      any |= !Double.isNaN(all[i]);
    }
    if (any) {
      plot.add(
          Series.line("", ratios, all, new Pen(Palette.tint(pen.colour(), 0.45), 1, pen.dash())));
      plot.add(Series.line(label, ratios, inside, pen));
    }
  }

  /** Adds solved points, joined by power laws of Kt − 1, which Kt follows closely. */
  public static void fe(
      Plot plot, String label, double[] ratios, double[] factors, Pen pen, Marker marker) {
    int count = Math.max(0, (ratios.length - 1) * BETWEEN_SOLVED + 1);
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int i = 0; i < count; i++) {
      int from = i / BETWEEN_SOLVED;
      int to = Math.min(from + 1, ratios.length - 1);
      double share = (double) (i % BETWEEN_SOLVED) / BETWEEN_SOLVED;
      double floor = Math.min(factors[from], factors[to]) > 1.01 ? 1 : 0;
      double rise = factors[from] - floor;
      xs[i] = ratios[from] * Math.pow(ratios[to] / ratios[from], share);
      ys[i] = floor + rise * Math.pow((factors[to] - floor) / rise, share);
    }
    plot.add(Series.line("", xs, ys, pen));
    plot.add(Series.points("", ratios, factors, marker, pen.colour()));
    plot.add(Series.key(label, pen).marked(marker));
  }
}
