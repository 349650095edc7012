package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.batch.Sweep;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/**
 * The rows of a sweep that its plots show: against the input with the most values, a curve for each
 * of a few combinations of the others. It keeps no more, however long the sweep.
 */
public final class SweepCurves {
  private static final int MOST_CURVES = 6;
  private static final int MOST_POINTS = 200;
  private static final int MARKED_POINTS = 30;
  private static final double NAME_WIDTH = 100;

  private final Sweep sweep;
  private final int along;
  private final int size;
  private final boolean numeric;
  private final List<Long> chosen;
  private final Map<Long, Curve> curves = new LinkedHashMap<>();

  /**
   * One number of a row.
   *
   * @param unit in brackets, as an axis has it
   * @param required the least that passes; not a number if nothing is required
   */
  public record Column(String name, String unit, double value, String text, double required) {}

  private record Curve(String label, List<Point> points) {}

  private record Point(double x, List<Column> columns) {
    double value(int index) {
      return index < columns.size() ? columns.get(index).value() : Double.NaN;
    }
  }

  public SweepCurves(Sweep sweep) {
    int best = 0;
    for (int axis = 1; axis < sweep.axes().size(); axis++) {
      best = rank(sweep, axis) > rank(sweep, best) ? axis : best;
    }
    long all = sweep.rows() / sweep.axes().get(best).size();
    long count = Math.min(all, MOST_CURVES);
    this.sweep = sweep;
    this.along = best;
    this.size = sweep.axes().get(best).size();
    this.numeric = numeric(sweep, best);
    this.chosen =
        LongStream.range(0, count)
            .map(i -> i * (all - 1) / Math.max(1, count - 1))
            .boxed()
            .toList();
  }

  /** Keeps the row if it is to be drawn; one without columns breaks its curve. */
  public void add(long index, List<Node> values, List<Column> columns) {
    long faster = 1;
    for (int axis = along + 1; axis < sweep.axes().size(); axis++) {
      faster *= sweep.axes().get(axis).size();
    }
    long step = index / faster % size;
    long curve = index / faster / size * faster + index % faster;
    if (chosen.contains(curve) && (step % stride() == 0 || step == size - 1)) {
      double x = numeric ? Double.parseDouble(values.get(along).display()) : step;
      curves
          .computeIfAbsent(curve, key -> new Curve(describe(values, along), new ArrayList<>()))
          .points()
          .add(new Point(x, columns));
    }
  }

  /** One column of the rows against the input, with any requirement as a line. Names run down. */
  public Plot plot(int index, Column column) {
    Axis result = Axis.linear(column.name() + column.unit()).including(0.9 * column.required());
    Plot plot =
        numeric
            ? new Plot(column.name(), Axis.linear(head(along)), result)
            : new Plot(column.name(), result, Axis.categories(head(along), names()));
    ToDoubleFunction<Point> value = point -> point.value(index);
    int count = 0;
    for (Curve curve : curves.values()) {
      List<Point> points = new ArrayList<>(curve.points());
      points.sort(Comparator.comparingDouble(Point::x));
      Pen pen = Palette.pen(count);
      Series line =
          numeric
              ? Series.line(curve.label(), points, Point::x, value, pen)
              : Series.line(
                  curve.label(), points, value, point -> size - 1 - point.x(), pen.wide(0));
      plot.add(!numeric || size <= MARKED_POINTS ? line.marked(Palette.marker(count)) : line);
      count++;
    }
    if (column(index).allMatch(other -> other.required() == column.required())) {
      Pen pen = Pen.solid(Palette.INK, 1);
      return numeric
          ? plot.level("Required", column.required(), pen)
          : plot.upright("Required", column.required(), pen);
    }
    return plot;
  }

  /** Whether a column differs between the rows that are kept. */
  public boolean varies(int index) {
    return column(index).map(Column::text).distinct().count() > 1;
  }

  private Stream<Column> column(int index) {
    return curves.values().stream()
        .flatMap(curve -> curve.points().stream())
        .filter(point -> index < point.columns().size())
        .map(point -> point.columns().get(index));
  }

  /** From the bottom of the axis upwards. */
  private List<String> names() {
    return IntStream.range(0, size)
        .mapToObj(i -> text(sweep.axes().get(along).value(size - 1 - i)))
        .map(name -> Lettering.SMALL.fit(name, NAME_WIDTH))
        .toList();
  }

  /** What the plots leave out; empty if they show every row. */
  public String omissions() {
    long all = sweep.rows() / size;
    return (all > chosen.size()
            ? "The plots show " + chosen.size() + " of the " + all + " curves. "
            : "")
        + (stride() > 1 ? "They take one value in " + stride() + " along each curve." : "");
  }

  /** An input's path, with its unit if it has one. */
  public String head(int axis) {
    Dimension dimension = sweep.axes().get(axis).dimension();
    String path = sweep.axes().get(axis).path();
    return dimension == null ? path : Axis.label(path, dimension, sweep.units());
  }

  /** A row's inputs in words, but for one axis, which may be −1. */
  public String describe(List<Node> values, int without) {
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < values.size(); axis++) {
      Dimension dimension = sweep.axes().get(axis).dimension();
      String path = sweep.axes().get(axis).path();
      String unit = dimension == null ? "" : " " + sweep.units().symbol(dimension);
      String name = without < 0 ? path : path.substring(path.lastIndexOf('.') + 1);
      if (axis != without) {
        parts.add((name + " " + text(values.get(axis)) + unit).strip());
      }
    }
    return String.join(", ", parts);
  }

  /** An input's value, a number to no more digits than a table has room for. */
  public static String text(Node value) {
    return value instanceof Node.Numeral number
        ? Numbers.significant(Double.parseDouble(number.literal()), 7)
        : value.display();
  }

  private int stride() {
    return (size + MOST_POINTS - 1) / MOST_POINTS;
  }

  private static long rank(Sweep sweep, int axis) {
    int size = sweep.axes().get(axis).size();
    return size > 1 && numeric(sweep, axis) ? (long) Integer.MAX_VALUE + size : size;
  }

  private static boolean numeric(Sweep sweep, int axis) {
    return IntStream.range(0, sweep.axes().get(axis).size())
        .allMatch(i -> sweep.axes().get(axis).value(i) instanceof Node.Numeral);
  }
}
