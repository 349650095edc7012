package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An x-y plot with its legend under it. Build it by chained calls, then only draw it. */
public final class Plot implements Figure {
  private static final double UNDER_AXIS = 35;
  private static final double HEADING = 18;

  private final String title;
  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private final List<BiConsumer<Canvas, Frame>> underlays = new ArrayList<>();
  private final List<BiConsumer<Canvas, Frame>> overlays = new ArrayList<>();
  private final List<Double> levels = new ArrayList<>();
  private final List<Double> uprights = new ArrayList<>();
  private Reading.@Nullable Probe reader;
  private boolean headed;
  private boolean trueShape;
  private double leftMargin = Double.NaN;
  private double rightMargin = 12;

  /** An empty plot. The title is drawn only if it is {@link #headed}. */
  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.across = x;
    this.up = y;
  }

  /** Adds a series, over the earlier ones. */
  public Plot add(Series more) {
    series.add(more);
    return this;
  }

  /** Draws the title above the plot. */
  public Plot headed() {
    headed = true;
    return this;
  }

  /** Reads values off it in a way of one's own, in place of following its curves. */
  public Plot readBy(Reading.Probe probe) {
    reader = probe;
    return this;
  }

  /** Gives both axes the same scale, so that circles stay round. */
  public Plot trueShape() {
    trueShape = true;
    return this;
  }

  /** Fixes the pixels beside the axes, so that plots and drawings above each other line up. */
  public Plot margins(double left, double right) {
    leftMargin = left;
    rightMargin = right;
    return this;
  }

  /** Adds a drawing of one's own under the series, cut off at the axes. */
  public Plot underlay(BiConsumer<Canvas, Frame> drawing) {
    underlays.add(drawing);
    return this;
  }

  /** Adds a drawing of one's own over the series, not cut off. */
  public Plot overlay(BiConsumer<Canvas, Frame> drawing) {
    overlays.add(drawing);
    return this;
  }

  /** Adds a level line, such as a limit. An axis that follows the data takes it in. */
  public Plot level(String label, double y, Pen pen) {
    levels.add(y);
    underlay(
        (canvas, frame) ->
            canvas.line(frame.box().getX(), frame.y(y), frame.box().getMaxX(), frame.y(y), pen));
    return add(Series.key(label, pen));
  }

  /** Adds an upright line, likewise. */
  public Plot upright(String label, double x, Pen pen) {
    uprights.add(x);
    underlay(
        (canvas, frame) ->
            canvas.line(frame.x(x), frame.box().getY(), frame.x(x), frame.box().getMaxY(), pen));
    return add(Series.key(label, pen));
  }

  /** Writes a text beside a point, on whichever side keeps it inside the axes. */
  public Plot note(String text, double x, double y, Color colour) {
    return overlay(
        (canvas, frame) -> {
          Rectangle2D box = frame.box();
          Lettering lettering = Lettering.SMALL.in(colour).haloed();
          String shown = lettering.fit(text, box.getWidth() - 4);
          double width = lettering.width(shown);
          double left = frame.x(x) + 7;
          if (left + width > box.getMaxX() - 2) {
            left = Math.max(box.getX() + 2, Math.min(frame.x(x), box.getMaxX()) - 7 - width);
          }
          double middle = frame.y(y) - 9 < box.getY() + 6 ? frame.y(y) + 10 : frame.y(y) - 9;
          if (frame.shows(x, y) && middle > box.getY() && middle < box.getMaxY()) {
            canvas.text(shown, Math.max(left, box.getX() + 2), middle, lettering);
          }
        });
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    Legend legend = new Legend(series, width - 24);
    double top = 8 + (headed ? HEADING : 0);
    Frame frame = layOut(width, top, Math.max(20, height - top - UNDER_AXIS - legend.height()));
    Rectangle2D box = frame.box();
    canvas.readable(reader == null ? new CurveProbe(series, frame) : reader);
    frame.drawGrid(canvas);
    canvas.clipped(
        box,
        () -> {
          underlays.forEach(drawing -> drawing.accept(canvas, frame));
          series.forEach(each -> each.drawLine(canvas, frame));
        });
    frame.drawAxes(canvas, width);
    series.forEach(each -> each.drawMarks(canvas, frame));
    overlays.forEach(drawing -> drawing.accept(canvas, frame));
    legend.draw(canvas, 20, box.getMaxY() + UNDER_AXIS);
    if (headed) {
      Lettering heading = Lettering.NORMAL.strong();
      canvas.text(heading.fit(title, width - box.getX() - 2), box.getX(), 11, heading);
    }
  }

  private DoubleStream values(Function<Series, DoubleStream> ofSeries, List<Double> lines) {
    return DoubleStream.concat(
        series.stream().flatMapToDouble(ofSeries), lines.stream().mapToDouble(line -> line));
  }

  private Frame layOut(double width, double top, double tall) {
    Scale y = Scale.of(up, values(Series::ys, levels), Frame.intervalsUp(tall));
    double left = leftMargin;
    if (Double.isNaN(left)) {
      left = trueShape ? 52 : 34;
      for (double tick : y.ticks(Frame.intervalsUp(tall))) {
        left = Math.max(left, 23 + Lettering.SMALL.width(y.label(tick)));
      }
    }
    double wide = Math.max(20, width - left - rightMargin);
    Scale x = Scale.of(across, values(Series::xs, uprights), Frame.intervalsAcross(wide));
    if (trueShape) {
      double squeeze = (x.max() - x.min()) / wide / ((y.max() - y.min()) / tall);
      x = x.stretched(Math.max(1, 1 / squeeze));
      y = y.stretched(Math.max(1, squeeze));
    }
    return new Frame(new Rectangle2D.Double(left, top, wide, tall), x, y);
  }
}
