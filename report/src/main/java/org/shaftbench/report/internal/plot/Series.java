package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line or a set of points in a plot. A value that is not finite breaks the line. A series with an
 * empty label stays out of the legend.
 */
public final class Series {
  private static final double MARK = 2.8;
  private static final double SINGLE_MARK = 4.5;

  private final String label;
  private final double[] xs;
  private final double[] ys;
  private final Pen pen;
  private final Marker marker;
  private final boolean filled;

  private Series(String label, double[] xs, double[] ys, Pen pen, Marker marker, boolean filled) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(xs.length + " x values, but " + ys.length + " y values");
    }
    this.label = label;
    this.xs = xs;
    this.ys = ys;
    this.pen = pen;
    this.marker = marker;
    this.filled = filled;
  }

  /** A line through the points. */
  public static Series line(String label, double[] xs, double[] ys, Pen pen) {
    return new Series(label, xs.clone(), ys.clone(), pen, Marker.NONE, false);
  }

  /** A line through a point for each item. */
  public static <T> Series line(
      String label, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Pen pen) {
    return line(
        label,
        items.stream().mapToDouble(x).toArray(),
        items.stream().mapToDouble(y).toArray(),
        pen);
  }

  /** A straight line between two points. */
  public static Series segment(String label, double x1, double y1, double x2, double y2, Pen pen) {
    return line(label, new double[] {x1, x2}, new double[] {y1, y2}, pen);
  }

  /** An entry of the legend alone. */
  public static Series key(String label, Pen pen) {
    return line(label, new double[0], new double[0], pen);
  }

  /** Points without a line. */
  public static Series points(String label, double[] xs, double[] ys, Marker marker, Color colour) {
    return line(label, xs, ys, Pen.solid(colour, 0)).marked(marker);
  }

  /** One point, drawn large. */
  public static Series point(String label, double x, double y, Marker marker, Color colour) {
    return points(label, new double[] {x}, new double[] {y}, marker, colour);
  }

  /** The same with a mark at each point. */
  public Series marked(Marker mark) {
    return new Series(label, xs, ys, pen, mark, filled);
  }

  /** The same with the area between the line and y = 0 tinted. */
  public Series filled() {
    return new Series(label, xs, ys, pen, marker, true);
  }

  String label() {
    return label;
  }

  DoubleStream xs() {
    return DoubleStream.of(xs);
  }

  DoubleStream ys() {
    return DoubleStream.of(ys);
  }

  /** The pixels of its marks. */
  Stream<Point2D> marks(Frame frame) {
    return IntStream.range(0, marker == Marker.NONE ? 0 : xs.length)
        .filter(i -> frame.shows(xs[i], ys[i]))
        .mapToObj(i -> new Point2D.Double(frame.x(xs[i]), frame.y(ys[i])));
  }

  /** The pixels at which its line passes over or under a pixel. */
  Stream<Point2D> crossings(Frame frame, Point2D pixel) {
    Stream.Builder<Point2D> found = Stream.builder();
    for (int i = 1; i < xs.length && pen.width() > 0; i++) {
      if (frame.shows(xs[i - 1], ys[i - 1]) && frame.shows(xs[i], ys[i])) {
        double from = frame.x(xs[i - 1]);
        double share = (pixel.getX() - from) / (frame.x(xs[i]) - from);
        if (share >= 0 && share <= 1) {
          double y = (1 - share) * frame.y(ys[i - 1]) + share * frame.y(ys[i]);
          found.add(new Point2D.Double(pixel.getX(), y));
        }
      }
    }
    return found.build();
  }

  void drawLine(Canvas canvas, Frame frame) {
    Path2D path = new Path2D.Double();
    List<Point2D> run = new ArrayList<>();
    for (int i = 0; i < xs.length && pen.width() > 0; i++) {
      if (frame.shows(xs[i], ys[i])) {
        run.add(new Point2D.Double(frame.x(xs[i]), frame.y(ys[i])));
      } else {
        path.append(Polylines.thinned(run), false);
        run.clear();
      }
    }
    path.append(Polylines.thinned(run), false);
    if (filled && !run.isEmpty() && frame.shows(xs[0], 0)) {
      Path2D area = new Path2D.Double(path);
      area.lineTo(frame.x(xs[xs.length - 1]), frame.y(0));
      area.lineTo(frame.x(xs[0]), frame.y(0));
      Color colour = pen.colour();
      canvas.fill(area, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 36));
    }
    canvas.stroke(path, pen);
  }

  /** Marks are not clipped, so that one on an axis shows whole; hidden ones are left out. */
  void drawMarks(Canvas canvas, Frame frame) {
    Set<Point2D> drawn = new HashSet<>();
    for (int i = 0; i < xs.length && marker != Marker.NONE; i++) {
      double x = frame.x(xs[i]);
      double y = frame.y(ys[i]);
      if (frame.shows(xs[i], ys[i])
          && frame.box().intersects(x - 1, y - 1, 2, 2)
          && drawn.add(new Point2D.Double(Math.rint(x / MARK), Math.rint(y / MARK)))) {
        marker.draw(canvas, x, y, markRadius(), pen.colour());
      }
    }
  }

  void drawKey(Canvas canvas, double x, double y, double length) {
    if (pen.width() > 0) {
      canvas.line(x, y, x + length, y, pen);
    }
    marker.draw(canvas, x + length / 2, y, markRadius(), pen.colour());
  }

  private double markRadius() {
    return xs.length == 1 && pen.width() == 0 ? SINGLE_MARK : MARK;
  }
}
