package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;

/**
 * Dimension lines and leaders in one view, in pixels. Each has the case key that it shows, and the
 * one whose key is chosen stands out. Leaders steer clear of earlier labels.
 */
final class Drafting {
  static final Pen EDGE = Pen.solid(Palette.INK, 1.5);
  static final Pen THIN = Pen.solid(Palette.GREY, 0.7);
  static final Pen CENTRE = THIN.with(Pen.Dash.CENTRE);

  /** The key of a dimension that follows from the others. */
  static final String DERIVED = "derived";

  private static final double ARROW = 7;
  private static final double LINE = 13;
  private static final int[] LEADER_LENGTHS = {24, 38, 52, 66, 14};
  private static final int[] LEADER_TURNS = {0, 30, -30, 55, -55, 180, 150, -150};

  private final Canvas canvas;
  private final Rectangle2D box;
  private final UnitSystem units;
  private final String chosen;
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Line2D> leaders = new ArrayList<>();

  Drafting(Canvas canvas, Rectangle2D box, UnitSystem units, String chosen) {
    this.canvas = canvas;
    this.box = box;
    this.units = units;
    this.chosen = chosen;
  }

  Canvas canvas() {
    return canvas;
  }

  Rectangle2D box() {
    return box;
  }

  /** A length as the drawing gives it, without its unit. */
  String number(double mm) {
    return Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 6);
  }

  /** A named length; one that is derived is rounded and stands in brackets. */
  String label(String key, String name, double mm) {
    return key.equals(DERIVED)
        ? "(" + name + " " + Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 4) + ")"
        : name + " " + number(mm);
  }

  /** Whether the key is the chosen one, or lies inside or round it. */
  boolean isChosen(String key) {
    return key.equals(chosen) || within(key, chosen) || within(chosen, key);
  }

  /** An extension line. */
  void extension(double x1, double y1, double x2, double y2) {
    canvas.line(x1, y1, x2, y2, THIN);
  }

  /** A level dimension between two x, with its label above. */
  void across(String key, String label, double y, double left, double right) {
    arrows(key, new Point2D.Double(left, y), new Point2D.Double(right, y));
    Lettering lettering = lettering(key);
    double half = lettering.width(label) / 2;
    double x = inside((left + right) / 2, box.getMinX() + half + 2, box.getMaxX() - half - 2);
    write(label, x, y - 8, lettering);
  }

  /** An upright dimension between two y, with its label turned and on its left. */
  void upright(String key, String label, double x, double top, double bottom) {
    arrows(key, new Point2D.Double(x, top), new Point2D.Double(x, bottom));
    Lettering lettering = lettering(key).turned();
    double half = lettering.width(label) / 2;
    double y = inside((top + bottom) / 2, box.getMinY() + half + 2, box.getMaxY() - half - 2);
    write(label, x - 8, y, lettering);
  }

  /** An upright dimension with its label beside it if there is room, else under it. */
  void rise(String key, String label, double x, double top, double bottom) {
    arrows(key, new Point2D.Double(x, top), new Point2D.Double(x, bottom));
    Lettering lettering = lettering(key);
    double half = lettering.width(label) / 2;
    double left = box.getMinX() + half + 2;
    if (x - 5 - half >= left && bottom - top > LINE) {
      write(label, x - 5 - half, (top + bottom) / 2, lettering);
    } else if (bottom - top > 2 * half + 4) {
      write(label, x - 8, (top + bottom) / 2, lettering.turned());
    } else {
      write(label, Math.max(left, x - half + 8), bottom + ARROW + 11, lettering);
    }
  }

  /** An upright dimension too short for its label, which hangs from it at a height further down. */
  void hanging(String key, String label, double x, double top, double bottom, double y) {
    Lettering lettering = lettering(key);
    arrows(key, new Point2D.Double(x, top), new Point2D.Double(x, bottom));
    double half = lettering.width(label) / 2;
    canvas.line(x, bottom, x, y - LINE / 2, pen(key));
    write(label, inside(x, box.getMinX() + half + 1, box.getMaxX() - half - 1), y, lettering);
  }

  /**
   * An arrow at a point, from a label that lies in a direction or as near it as has room. It
   * crosses another leader only if it must.
   */
  void leader(String key, String label, Point2D tip, double dx, double dy) {
    for (boolean mayCross : new boolean[] {false, true}) {
      for (int turn : LEADER_TURNS) {
        for (int length : LEADER_LENGTHS) {
          if (tryLeader(
              key, label, tip, Math.atan2(dy, dx) + Math.toRadians(turn), length, mayCross)) {
            return;
          }
        }
      }
    }
  }

  private boolean tryLeader(
      String key, String label, Point2D tip, double angle, int length, boolean mayCross) {
    double half = lettering(key).width(label) / 2;
    double ux = Math.cos(angle);
    double uy = Math.sin(angle);
    Line2D line =
        new Line2D.Double(
            tip.getX() + length * ux, tip.getY() + length * uy, tip.getX(), tip.getY());
    double x = line.getX1() + (half + 2) * inside(2.5 * ux, -1, 1);
    double y = line.getY1() + LINE / 2 * (Math.abs(ux) < 0.4 ? Math.signum(uy) : uy);
    Rectangle2D room = new Rectangle2D.Double(x - half, y - LINE / 2, 2 * half, LINE);
    boolean crosses =
        leaders.stream().anyMatch(other -> other.intersectsLine(line) || other.intersects(room));
    if (!box.contains(room)
        || (crosses && !mayCross)
        || taken.stream().anyMatch(other -> other.intersects(room) || line.intersects(other))) {
      return false;
    }
    leaders.add(line);
    canvas.stroke(line, pen(key));
    head(tip, -ux, -uy, colour(key));
    write(label, x, y, lettering(key));
    return true;
  }

  private void arrows(String key, Point2D from, Point2D to) {
    double length = from.distance(to);
    double ux = from.getY() == to.getY() && from.getX() != to.getX() ? 1 : 0;
    double uy = 1 - ux;
    // Where the arrows do not fit between the ends, they point at them from outside.
    int sense = length > 2.5 * ARROW ? 1 : -1;
    double over = sense > 0 ? 0 : ARROW + 4;
    canvas.line(
        from.getX() - over * ux,
        from.getY() - over * uy,
        to.getX() + over * ux,
        to.getY() + over * uy,
        pen(key));
    head(from, -sense * ux, -sense * uy, colour(key));
    head(to, sense * ux, sense * uy, colour(key));
  }

  private void head(Point2D tip, double ux, double uy, Color colour) {
    double x = tip.getX() - ARROW * ux;
    double y = tip.getY() - ARROW * uy;
    canvas.fill(
        Marker.polygon(tip.getX(), tip.getY(), x - 2 * uy, y + 2 * ux, x + 2 * uy, y - 2 * ux),
        colour);
  }

  private void write(String label, double x, double y, Lettering lettering) {
    double width = lettering.upright() ? LINE : lettering.width(label);
    double height = lettering.upright() ? lettering.width(label) : LINE;
    taken.add(new Rectangle2D.Double(x - width / 2 - 2, y - height / 2, width + 4, height));
    canvas.text(label, x, y, lettering);
  }

  private Lettering lettering(String key) {
    Lettering lettering = Lettering.NORMAL.centred().haloed().in(colour(key));
    return isChosen(key) ? lettering.strong() : lettering;
  }

  private Pen pen(String key) {
    return Pen.solid(colour(key), isChosen(key) ? 1.6 : 0.8);
  }

  private Color colour(String key) {
    if (isChosen(key)) {
      return Palette.VERMILION;
    }
    return key.equals(DERIVED) ? Palette.GREY : Palette.INK;
  }

  private static boolean within(String key, String parent) {
    return key.startsWith(parent + ".") || key.startsWith(parent + "[");
  }

  private static double inside(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
