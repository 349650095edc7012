package org.shaftbench.validation.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;
import org.shaftbench.validation.internal.study.Family;
import org.shaftbench.validation.internal.study.GridPoint;
import org.shaftbench.validation.internal.study.Study;

/** The charts of Kt against r/d for one family of notches under one load. */
record FitFigures(Study study, Family family, Load load) {
  /** The classic charts show the grid's D/d that are nearest to these. */
  private static final List<Double> CURVES = List.of(1.02, 1.1, 1.5, 3.0);

  /** Where the classic charts end. */
  private static final double LAST_RATIO = 0.3;

  /** One fit and FE as the handbooks draw them: linear axes, and a curve for each D/d. */
  Plot classic(ScfSource source) {
    List<Double> radii = study.grid().radiusRatios();
    double widest = radii.get(radii.size() - 1);
    double last = radii.get(radii.size() / 2) < LAST_RATIO ? Math.min(LAST_RATIO, widest) : widest;
    List<Double> ratios = CURVES.stream().map(this::nearest).distinct().toList();
    double top = 1.2;
    for (GridPoint point : study.points(family)) {
      if (point.radiusRatio() >= last / 16 && ratios.contains(point.diameterRatio())) {
        top = Math.max(top, 1.05 * kt(point));
      }
    }
    Plot plot =
        new Plot(
            title(Terms.of(source) + " and FE"),
            Axis.linear(KtChart.RATIO).range(0, last),
            Axis.linear(ktLabel()).range(Math.min(1, lowest()), top));
    for (int i = 0; i < ratios.size(); i++) {
      double ratio = ratios.get(i);
      Pen pen = Pen.solid(Palette.colour(i), 1.3);
      fit(plot, "", pen.with(Pen.Dash.DASHED), ratio, source, last / 100, last);
      fe(plot, "D/d " + Numbers.significant(ratio, 6), ratio, pen, Palette.marker(i));
    }
    Pen key = Pen.solid(Palette.INK, 1.3);
    return plot.add(Series.key("FE", key))
        .add(Series.key(Terms.of(source), key.with(Pen.Dash.DASHED)))
        .add(
            Series.key(
                "out of its range", new Pen(Palette.tint(Palette.INK, 0.45), 1, Pen.Dash.DASHED)))
        .headed();
  }

  /** All fits and FE at one D/d, over the grid's whole range of r/d. */
  Plot allFits(double nearRatio) {
    double ratio = nearest(nearRatio);
    List<Double> radii = study.grid().radiusRatios();
    double from = radii.get(0) / 1.15;
    double to = radii.get(radii.size() - 1) * 1.15;
    double top = 1.15 * curve(ratio).stream().mapToDouble(this::kt).max().orElse(2);
    Plot plot =
        new Plot(
            title("D/d " + Numbers.significant(ratio, 6)),
            Axis.log(KtChart.RATIO).range(from, to),
            Axis.log(ktLabel()).range(Math.min(1, lowest()), top));
    for (ScfSource source : study.sources(family, load)) {
      fit(plot, Terms.of(source), KtChart.pen(source), ratio, source, from, to);
    }
    fe(plot, "FE", ratio, Pen.solid(Palette.INK, 1.3), Marker.DOT);
    return plot.headed();
  }

  /** A figure's title, which names the family, the load and any bore. */
  String title(String subject) {
    double bore = study.grid().boreRatio();
    return Terms.capital(family.key())
        + (bore > 0 ? ", bore " + Numbers.significant(bore, 4) + " d, " : ", ")
        + LoadNames.words(load)
        + ": "
        + subject;
  }

  /** The grid's D/d whose step is nearest to that of the given one. */
  double nearest(double wanted) {
    return study.grid().diameterRatios().stream()
        .min(Comparator.comparingDouble(ratio -> Math.abs(Math.log((ratio - 1) / (wanted - 1)))))
        .orElseThrow();
  }

  private void fit(
      Plot plot, String label, Pen pen, double ratio, ScfSource source, double from, double to) {
    KtChart.fit(
        plot, label, pen, from, to, r -> Charts.of(family.notch(ratio, r, 0), source, load));
  }

  private void fe(Plot plot, String label, double ratio, Pen pen, Marker marker) {
    List<GridPoint> points = curve(ratio);
    double[] radii = points.stream().mapToDouble(GridPoint::radiusRatio).toArray();
    KtChart.fe(plot, label, radii, points.stream().mapToDouble(this::kt).toArray(), pen, marker);
  }

  private List<GridPoint> curve(double ratio) {
    List<GridPoint> points = new ArrayList<>(study.points(family));
    points.removeIf(point -> point.diameterRatio() != ratio);
    return points;
  }

  private double lowest() {
    return study.points(family).stream().mapToDouble(this::kt).min().orElse(1);
  }

  private double kt(GridPoint point) {
    return point.fe().get(load).kt();
  }

  private String ktLabel() {
    return "Kt, " + LoadNames.words(load) + " [–]";
  }
}
