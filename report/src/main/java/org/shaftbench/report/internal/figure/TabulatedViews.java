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
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;

/** The side view and the cross section of a notch that does not run round the shaft. */
final class TabulatedViews {
  /** Usual proportions, as shares of the diameter, for what a case does not give. */
  private static final double KEY_WIDTH = 0.28;

  private static final double KEY_DEPTH = 0.12;
  private static final double TOOTH_DEPTH = 0.06;
  private static final double HUB = 1.45;
  private static final double MARGIN = 1.15;
  private static final int TEETH = 12;

  private static final Color HUB_COLOUR = Palette.tint(Palette.SKY, 0.35);

  private final Drafting side;
  private final Drafting across;
  private final Notch notch;
  private final double r;
  private final double x;
  private final double y;

  /** The radius of the largest circle in the cross section, in pixels. */
  private final double outer;

  TabulatedViews(Drafting side, Drafting across, Notch notch) {
    Rectangle2D box = across.box();
    this.side = side;
    this.across = across;
    this.notch = notch;
    r = notch.drawnDiameter() / 2;
    x = box.getCenterX();
    y = box.getCenterY();
    outer = Math.max(4, Math.min(box.getWidth(), box.getHeight()) / 2 - 24);
  }

  void plain() {
    shaft(r, MARGIN);
    section(outer, new Area());
  }

  void keyseat(Keyseat seat) {
    double half = seat.length() == null ? r : seat.length() / 2;
    Viewport view = shaft(half, MARGIN);
    cut(side, pocket(view, seat, half, 1), Color.WHITE);
    if (seat.count() == 2) {
      cut(side, pocket(view, seat, half, -1), Color.WHITE);
    }
    if (seat.length() != null) {
      above(view, "length", side.label("length", "length", seat.length()), half);
    }
    double corner = seat.radius() == null ? 0 : outer / r * seat.radius();
    section(outer, slots(seat.count(), KEY_WIDTH, KEY_DEPTH, corner));
    if (seat.radius() != null) {
      double inset = 0.3 * corner;
      Point2D tip =
          new Point2D.Double(
              x + KEY_WIDTH * outer - inset, y - outer * (1 - 2 * KEY_DEPTH) - inset);
      across.leader("radius", "R" + across.number(seat.radius()), tip, 0.3, 1);
    }
  }

  void crossHole(CrossHole hole) {
    double half = hole.holeDiameter() / 2;
    Viewport view = shaft(r, MARGIN);
    cut(side, box(view, half, r, -r), Color.WHITE);
    above(view, "holeDiameter", "hole Ø" + side.number(hole.holeDiameter()), half);
    double width = outer / r * hole.holeDiameter();
    section(outer, new Rectangle2D.Double(x - width / 2, y - 2 * outer, width, 4 * outer));
  }

  void pressFit() {
    bands(shaft(r, HUB), HUB, HUB_COLOUR);
    cut(across, disc(outer), HUB_COLOUR);
    across.canvas().fill(disc(outer / HUB), Color.WHITE);
    section(outer / HUB, new Area());
  }

  void spline() {
    double root = notch.nominalDiameter() / notch.drawnDiameter();
    double depth = root < 1 ? (1 - root) / 2 : TOOTH_DEPTH;
    bands(shaft(r, MARGIN), 1 - 2 * depth, Color.WHITE);
    section(outer, slots(TEETH, Math.PI / TEETH / 2, depth, 3));
  }

  /** The shaft from the side, round a notch of this half length, in a view so many radii high. */
  private Viewport shaft(double half, double height) {
    double end = half + 0.8 * r;
    ShaftView shaft = new ShaftView(side, new Window(-end, end, -height * r, height * r));
    Point corner = new Point(-end, r);
    shaft.body(new Outline(List.of(new Line(corner, new Point(end, r))), notch.bore()));
    shaft.onLeft("diameter", "Ø" + side.number(2 * r), corner);
    shaft.bore(notch.bore());
    return shaft.view();
  }

  /** A band on each side of the shaft, from its surface to so many radii. */
  private void bands(Viewport view, double reach, Color colour) {
    cut(side, box(view, r, r, reach * r), colour);
    cut(side, box(view, r, -r, -reach * r), colour);
  }

  private static Shape pocket(Viewport view, Keyseat seat, double half, int side) {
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

  private void above(Viewport view, String key, String label, double half) {
    double level = view.y(r) - 12;
    for (double end : new double[] {view.x(-half), view.x(half)}) {
      side.extension(end, view.y(r) - 2, end, level - 3);
    }
    side.across(key, label, level, view.x(-half), view.x(half));
  }

  /** The shaft's cross section with this radius in pixels, less what the notch removes. */
  private void section(double radius, Shape removed) {
    Area steel = new Area(disc(radius));
    steel.subtract(new Area(disc(radius / r * notch.bore() / 2)));
    steel.subtract(new Area(removed));
    cut(across, steel, Palette.STEEL);
    across.canvas().line(x - outer - 6, y, x + outer + 6, y, Drafting.CENTRE);
    across.canvas().line(x, y - outer - 6, x, y + outer + 6, Drafting.CENTRE);
  }

  private Area slots(int count, double width, double depth, double corner) {
    Shape slot =
        new RoundRectangle2D.Double(
            x - width * outer,
            y - 2 * outer,
            2 * width * outer,
            outer + 2 * depth * outer,
            2 * corner,
            2 * corner);
    Area slots = new Area();
    for (int i = 0; i < count; i++) {
      AffineTransform turn = AffineTransform.getRotateInstance(2 * Math.PI * i / count, x, y);
      slots.add(new Area(turn.createTransformedShape(slot)));
    }
    return slots;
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

  private Shape disc(double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
