package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;

/** The side view and the cross section of a notch that does not run round the shaft. */
final class TabulatedViews {
  /** Usual proportions, as shares of the diameter, for what a case does not give. */
  private static final double KEY_WIDTH = 0.28;

  private static final double KEY_DEPTH = 0.12;
  private static final double TOOTH_DEPTH = 0.06;
  private static final double HUB = 1.45;
  private static final int TEETH = 12;

  private static final Color HUB_COLOUR = Palette.tint(Palette.SKY, 0.35);

  private TabulatedViews() {}

  static void draw(Drafting side, Drafting across, Notch notch) {
    side(side, notch);
    section(across, notch);
  }

  private static void side(Drafting drafting, Notch notch) {
    double diameter = notch.nominalDiameter();
    double length =
        notch instanceof Keyseat seat && seat.length() != null ? seat.length() : diameter;
    double half = length / 2 + 0.4 * diameter;
    double top = diameter / 2 * (notch instanceof PressFit ? HUB : 1.15);
    ShaftView shaft = new ShaftView(drafting, new Window(-half, half, -top, top));
    Point corner = new Point(-half, diameter / 2);
    shaft.body(new Outline(List.of(new Line(corner, new Point(half, diameter / 2))), notch.bore()));
    shaft.onLeft("diameter", "Ø" + drafting.number(diameter), corner);
    shaft.bore(notch.bore());
    Viewport view = shaft.view();
    double r = diameter / 2;
    for (int side : new int[] {1, -1}) {
      Rectangle2D along = box(view, length / 2, side * r, side * r * (1 - 2 * TOOTH_DEPTH));
      if (notch instanceof PressFit) {
        cut(drafting, box(view, length / 2, side * r, side * top), HUB_COLOUR);
      } else if (notch instanceof Spline) {
        cut(drafting, along, Color.WHITE);
      } else if (notch instanceof Keyseat seat && (side > 0 || seat.count() == 2)) {
        cut(drafting, keyseat(view, seat, length / 2, side), Color.WHITE);
      }
    }
    if (notch instanceof CrossHole hole) {
      cut(drafting, box(view, hole.holeDiameter() / 2, r, -r), Color.WHITE);
      String label = "hole Ø" + drafting.number(hole.holeDiameter());
      above(drafting, view, "holeDiameter", label, hole.holeDiameter() / 2, r);
    } else if (notch instanceof Keyseat seat && seat.length() != null) {
      above(drafting, view, "length", drafting.label("length", "length", length), length / 2, r);
    }
  }

  private static Shape keyseat(Viewport view, Keyseat seat, double half, int side) {
    double r = side * seat.diameter() / 2;
    double floor = r * (1 - 2 * KEY_DEPTH);
    double flat = seat.form() == Keyseat.Form.SLED_RUNNER ? 0.45 * half : half;
    return Marker.polygon(
        view.x(-half),
        view.y(r),
        view.x(-flat),
        view.y(floor),
        view.x(flat),
        view.y(floor),
        view.x(half),
        view.y(r));
  }

  private static void above(
      Drafting drafting, Viewport view, String key, String label, double half, double r) {
    double y = view.y(r) - 12;
    for (double x : new double[] {view.x(-half), view.x(half)}) {
      drafting.extension(x, view.y(r) - 2, x, y - 3);
    }
    drafting.across(key, label, y, view.x(-half), view.x(half));
  }

  private static void section(Drafting drafting, Notch notch) {
    Rectangle2D box = drafting.box();
    double outer = Math.max(4, Math.min(box.getWidth(), box.getHeight()) / 2 - 24);
    double r = notch instanceof PressFit ? outer / HUB : outer;
    double scale = 2 * r / notch.nominalDiameter();
    double x = box.getCenterX();
    double y = box.getCenterY();
    Area steel = new Area(disc(x, y, r));
    steel.subtract(new Area(disc(x, y, scale * notch.bore() / 2)));
    if (notch instanceof PressFit) {
      cut(drafting, disc(x, y, outer), HUB_COLOUR);
      drafting.canvas().fill(disc(x, y, r), Color.WHITE);
    } else if (notch instanceof CrossHole hole) {
      double width = scale * hole.holeDiameter();
      steel.subtract(new Area(new Rectangle2D.Double(x - width / 2, y - 2 * r, width, 4 * r)));
    } else if (notch instanceof Keyseat seat) {
      double corner = seat.radius() == null ? 0 : scale * seat.radius();
      slots(steel, new Point2D.Double(x, y), r, seat.count(), KEY_WIDTH, KEY_DEPTH, corner);
    } else if (notch instanceof Spline) {
      slots(steel, new Point2D.Double(x, y), r, TEETH, Math.PI / TEETH / 2, TOOTH_DEPTH, 3);
    }
    cut(drafting, steel, Palette.STEEL);
    Canvas canvas = drafting.canvas();
    canvas.line(x - outer - 6, y, x + outer + 6, y, Drafting.CENTRE);
    canvas.line(x, y - outer - 6, x, y + outer + 6, Drafting.CENTRE);
    if (notch instanceof Keyseat seat && seat.radius() != null) {
      double inset = 0.3 * scale * seat.radius();
      Point2D tip =
          new Point2D.Double(x + KEY_WIDTH * r - inset, y - r * (1 - 2 * KEY_DEPTH) - inset);
      drafting.leader("radius", "R" + drafting.number(seat.radius()), tip, 0.3, 1);
    }
  }

  private static void slots(
      Area steel, Point2D centre, double r, int count, double width, double depth, double corner) {
    Shape slot =
        new RoundRectangle2D.Double(
            centre.getX() - width * r,
            centre.getY() - 2 * r,
            2 * width * r,
            r + 2 * depth * r,
            2 * corner,
            2 * corner);
    for (int i = 0; i < count; i++) {
      AffineTransform turn =
          AffineTransform.getRotateInstance(2 * Math.PI * i / count, centre.getX(), centre.getY());
      steel.subtract(new Area(turn.createTransformedShape(slot)));
    }
  }

  private static void cut(Drafting drafting, Shape shape, Color colour) {
    drafting.canvas().fill(shape, colour);
    drafting.canvas().stroke(shape, Drafting.EDGE.wide(1.2));
  }

  private static Rectangle2D box(Viewport view, double half, double fromR, double toR) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(view.x(-half), view.y(fromR), view.x(half), view.y(toR));
    return box;
  }

  private static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
