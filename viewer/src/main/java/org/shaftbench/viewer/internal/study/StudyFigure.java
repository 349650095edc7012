package org.shaftbench.viewer.internal.study;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Frame;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Reading;
import org.shaftbench.report.internal.plot.Series;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.study.ResultSummary.Metric;

/** One result of a study against its first field, with a curve for each value of the second. */
final class StudyFigure implements Figure {
  /** How near a point the mouse must be, in pixels. */
  private static final double REACH = 14;

  private static final double MARK = 4;
  private static final int LINE_LENGTH = 52;

  /** Red and orange are kept for the verdicts. */
  private static final List<Color> CURVES =
      List.of(Palette.BLUE, Palette.GREEN, Palette.PURPLE, Palette.SKY, Palette.GREY);

  private final ParameterStudy study;
  private final String metric;
  private final List<ParameterStudy.Solved> points;
  private final Map<Integer, Point2D> pixels = new LinkedHashMap<>();
  private final int cursor;
  private final double now;

  /** The kinds of point, each with a mark of its own. */
  private enum Kind {
    PASSES("Passes", Marker.DOT, Theme.GOOD),
    UNJUDGED("", Marker.DOT, Palette.INK),
    NOT_PROVEN("Not proven", Marker.RING, Theme.CAUTION),
    FAILS("Fails", Marker.DIAMOND, Theme.BAD),
    IMPOSSIBLE("No result", Marker.CROSS, Palette.GREY);

    private final String label;
    private final Marker marker;
    private final int rgb;

    Kind(String label, Marker marker, Color colour) {
      this.label = label;
      this.marker = marker;
      this.rgb = colour.getRGB();
    }

    static Kind of(ParameterStudy.Solved point) {
      ResultSummary result = point.result();
      if (result == null || result.status() == null) {
        return result == null ? IMPOSSIBLE : UNJUDGED;
      }
      return switch (result.status()) {
        case PASSES -> PASSES;
        case NOT_PROVEN -> NOT_PROVEN;
        case FAILS -> FAILS;
      };
    }
  }

  /**
   * The points that the study has so far.
   *
   * @param cursor the point that the keys have chosen; -1 for none
   * @param now the first field's present value; not a number if it has none
   */
  StudyFigure(ParameterStudy study, String metric, int cursor, double now) {
    this.study = study;
    this.metric = metric;
    this.cursor = cursor;
    this.now = now;
    points = List.copyOf(study.points());
  }

  /** The point beside a pixel of the figure as it was last drawn. */
  Optional<Integer> pointAt(Point2D mouse) {
    return pixels.entrySet().stream()
        .filter(point -> point.getValue().distance(mouse) <= REACH)
        .min(Comparator.comparingDouble(point -> point.getValue().distance(mouse)))
        .map(Map.Entry::getKey);
  }

  /** A point's values and verdict, where it was last drawn. */
  Optional<Reading> reading(int index) {
    Point2D pixel = pixels.get(index);
    return study
        .point(index)
        .filter(point -> pixel != null)
        .map(point -> new Reading(Objects.requireNonNull(pixel), words(point)));
  }

  @Override
  public String title() {
    return metric;
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    StudyAxis along = study.axes().get(0);
    List<Double> xs = along.values();
    double pad = 0.03 * (xs.get(xs.size() - 1) - xs.get(0));
    Axis across = Axis.linear(along.head()).range(xs.get(0) - pad, xs.get(xs.size() - 1) + pad);
    Plot plot = new Plot(metric, across, up());
    for (int curve = 0; curve * xs.size() < study.size(); curve++) {
      int own = curve;
      plot.add(
          Series.line(
              study.axes().size() == 1 ? "" : study.axes().get(1).value(curve),
              points.stream().filter(point -> study.step(1, point.index()) == own).toList(),
              this::x,
              point -> of(point, Metric::value),
              new Pen(
                  CURVES.get(curve % CURVES.size()),
                  1.6,
                  Palette.pen(curve + curve / CURVES.size()).dash())));
    }
    addLimit(plot);
    if (now >= xs.get(0) && now <= xs.get(xs.size() - 1)) {
      plot.upright("Now", now, Pen.solid(Palette.GREY, 1).with(Pen.Dash.DOTTED));
    }
    points.stream()
        .map(Kind::of)
        .distinct()
        .sorted()
        .forEach(
            kind ->
                plot.add(
                    Series.point(
                        kind.label, Double.NaN, Double.NaN, kind.marker, new Color(kind.rgb))));
    // Only points are read: what lies between them was not solved.
    plot.readBy(mouse -> pointAt(mouse).flatMap(this::reading));
    plot.overlay(this::drawPoints).draw(canvas, width, height);
  }

  /** Leaves room under the curves for the points without a result. */
  private Axis up() {
    DoubleSummaryStatistics all =
        points.stream()
            .flatMapToDouble(
                point -> DoubleStream.of(of(point, Metric::value), of(point, Metric::limit)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double span = Math.max(all.getMax() - all.getMin(), 0.02 * Math.abs(all.getMax()));
    Axis axis = Axis.linear(metric);
    boolean gaps = points.stream().anyMatch(point -> Double.isNaN(of(point, Metric::value)));
    return all.getCount() == 0
        ? axis
        : axis.range(all.getMin() - (gaps ? 0.2 : 0.08) * span, all.getMax() + 0.08 * span);
  }

  /** A level line, or the limit's own course if it varies too. */
  private void addLimit(Plot plot) {
    double[] limits =
        points.stream()
            .mapToDouble(point -> of(point, Metric::limit))
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    Pen pen = Pen.solid(Theme.BAD, 1.1).with(Pen.Dash.LONG_DASH);
    if (limits.length == 1) {
      plot.level("Required: " + Numbers.significant(limits[0], 4), limits[0], pen);
    } else if (limits.length > 1) {
      plot.add(Series.key("Required", pen));
      points.stream()
          .collect(Collectors.groupingBy(point -> study.step(1, point.index())))
          .values()
          .forEach(
              curve ->
                  plot.add(
                      Series.line("", curve, this::x, point -> of(point, Metric::limit), pen)));
    }
  }

  /** A point without a value lies on the lower edge, and an infinite one on the upper. */
  private void drawPoints(Canvas canvas, Frame frame) {
    pixels.clear();
    for (ParameterStudy.Solved point : points) {
      double value = of(point, Metric::value);
      double y =
          Double.isNaN(value)
              ? frame.box().getMaxY() - 2 * MARK
              : Math.max(frame.box().getY(), frame.y(value));
      double x = frame.x(x(point));
      Kind kind = Kind.of(point);
      kind.marker.draw(canvas, x, y, MARK, new Color(kind.rgb));
      pixels.put(point.index(), new Point2D.Double(x, y));
      if (point.index() == cursor) {
        canvas.stroke(new Ellipse2D.Double(x - 9, y - 9, 18, 18), Pen.solid(Theme.ACCENT, 2));
      }
    }
  }

  private List<String> words(ParameterStudy.Solved point) {
    List<String> lines = new ArrayList<>();
    ResultSummary result = point.result();
    if (result != null) {
      lines.add(Axis.linear(metric).words(result.text(metric)));
    }
    for (int axis = 0; axis < study.axes().size(); axis++) {
      StudyAxis varied = study.axes().get(axis);
      lines.add(varied.name() + " = " + varied.value(study.step(axis, point.index())));
    }
    String more = result == null ? point.fault() : result.verdict() + "\n" + result.governs();
    more.replaceAll("(.{1," + LINE_LENGTH + "})(?: |\n|$)", "$1\n")
        .lines()
        .filter(line -> !line.isEmpty())
        .forEach(lines::add);
    return lines;
  }

  private double x(ParameterStudy.Solved point) {
    return study.axes().get(0).values().get(study.step(0, point.index()));
  }

  private double of(ParameterStudy.Solved point, ToDoubleFunction<Metric> part) {
    Metric found = point.result() == null ? null : point.result().metrics().get(metric);
    return found == null ? Double.NaN : part.applyAsDouble(found);
  }
}
