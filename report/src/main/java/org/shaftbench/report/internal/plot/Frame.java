package org.shaftbench.report.internal.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A plot's axes as laid out: it turns data into pixels. */
public final class Frame {
  /** Points are held within this many frames of the frame, or dashing them would take long. */
  private static final double FAR = 50;

  private static final Pen GRID = Pen.solid(Palette.GRID, 0.8);
  private static final Pen MINOR_GRID = Pen.solid(Palette.tint(Palette.GRID, 0.6), 0.6);

  private final Rectangle2D box;
  private final Scale across;
  private final Scale up;

  Frame(Rectangle2D box, Scale across, Scale up) {
    this.box = box;
    this.across = across;
    this.up = up;
  }

  /** The area inside the axes. */
  public Rectangle2D box() {
    return box;
  }

  /** The pixel of a value on the x axis. */
  public double x(double value) {
    return box.getX() + box.getWidth() * near(across.share(value));
  }

  /** The pixel of a value on the y axis. */
  public double y(double value) {
    return box.getMaxY() - box.getHeight() * near(up.share(value));
  }

  /** Whether a pixel lies within the axes, or on them. */
  public boolean holds(Point2D pixel) {
    return box.intersects(pixel.getX() - 1, pixel.getY() - 1, 2, 2);
  }

  /** The two values at a pixel, that of the y axis first. */
  List<String> words(Point2D pixel) {
    return List.of(
        up.words((box.getMaxY() - pixel.getY()) / box.getHeight()),
        across.words((pixel.getX() - box.getX()) / box.getWidth()));
  }

  boolean shows(double x, double y) {
    return across.axis().shows(x) && up.axis().shows(y);
  }

  static double intervalsAcross(double width) {
    return Math.max(3, width / 55);
  }

  static double intervalsUp(double height) {
    return Math.max(3, height / 30);
  }

  void drawGrid(Canvas canvas) {
    canvas.stroke(grid(across.minorTicks(), up.minorTicks()), MINOR_GRID);
    canvas.stroke(
        grid(across.axis().names().isEmpty() ? ticksAcross() : List.of(), ticksUp()), GRID);
  }

  /** Draws the border, the ticks' numbers and the axes' labels, within the figure's width. */
  void drawAxes(Canvas canvas, double width) {
    canvas.stroke(box, Pen.solid(Palette.GREY, 0.9));
    Lettering number = Lettering.SMALL.centred();
    List<Double> ticks = ticksAcross();
    double free = Double.NEGATIVE_INFINITY;
    for (double tick : ticks) {
      String label = across.label(tick);
      if (!across.axis().names().isEmpty()) {
        label = number.fit(label, Math.max(40, box.getWidth() / ticks.size() - 6));
      }
      double half = number.width(label) / 2;
      double middle = Math.min(x(tick), width - half);
      if (middle - half >= free) {
        canvas.line(
            x(tick), box.getMaxY(), x(tick), box.getMaxY() + 3, Pen.solid(Palette.GREY, 0.9));
        canvas.text(label, middle, box.getMaxY() + 11, number);
        free = middle + half + 4;
      }
    }
    double written = Double.POSITIVE_INFINITY;
    for (double tick : ticksUp()) {
      if (written - y(tick) >= number.size()) {
        canvas.text(up.label(tick), box.getX() - 5, y(tick), Lettering.SMALL.ending());
        written = y(tick);
      }
    }
    Lettering title = Lettering.NORMAL.centred();
    String below = title.fit(across.axis().label(), width - 4);
    double middle = Math.min(box.getCenterX(), width - 2 - title.width(below) / 2);
    canvas.text(below, middle, box.getMaxY() + 26, title);
    String beside = title.fit(up.axis().label(), box.getMaxY() + 20);
    canvas.text(beside, 8, Math.max(box.getCenterY(), title.width(beside) / 2), title.turned());
  }

  private List<Double> ticksAcross() {
    return across.ticks(intervalsAcross(box.getWidth()));
  }

  private List<Double> ticksUp() {
    return up.ticks(intervalsUp(box.getHeight()));
  }

  private Path2D grid(List<Double> xs, List<Double> ys) {
    Path2D lines = new Path2D.Double();
    for (double tick : xs) {
      lines.moveTo(x(tick), box.getY());
      lines.lineTo(x(tick), box.getMaxY());
    }
    for (double tick : ys) {
      lines.moveTo(box.getX(), y(tick));
      lines.lineTo(box.getMaxX(), y(tick));
    }
    return lines;
  }

  private static double near(double share) {
    return Math.max(-FAR, Math.min(FAR, share));
  }
}
