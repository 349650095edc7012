package org.shaftbench.report.internal.figure;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Polylines;

/** A length of shaft cut along its axis, with its diameters. */
final class ShaftView {
  private static final double DIMENSION_OFFSET = 12;
  private static final int SAMPLES = 32;

  private final Drafting drafting;
  private final Window window;
  private final Viewport view;

  /** Leaves room on both sides of the window for a diameter. */
  ShaftView(Drafting drafting, Window window) {
    Rectangle2D box = drafting.box();
    this.drafting = drafting;
    this.window = window;
    this.view =
        Viewport.fitting(
            window,
            new Rectangle2D.Double(
                box.getX() + 30, box.getY() + 18, box.getWidth() - 60, box.getHeight() - 33));
  }

  /** Draws the steel round a turned notch. */
  static ShaftView round(Drafting drafting, TurnedNotch notch, Outline outline) {
    Window bounds = Window.round(outline);
    double plain = 0.4 * notch.largeDiameter();
    Window window =
        new Window(
            bounds.left() - plain,
            bounds.right() + (outline.flange() == null ? plain : 0),
            -bounds.top(),
            bounds.top());
    ShrunkHub hub = notch.hub();
    if (hub != null) {
      // Room for the length above the hub, and for its diameter beside it.
      double top = hub.outerDiameter() / 2;
      window =
          window
              .with(new Point(hub.from() - plain / 2, top))
              .with(new Point(hub.from() + hub.length() + plain / 2, -top));
    }
    ShaftView shaft = new ShaftView(drafting, window);
    shaft.body(outline);
    if (hub != null) {
      shaft.hub(hub, hub.bore(notch));
    }
    return shaft;
  }

  private void hub(ShrunkHub hub, double bore) {
    for (int side : new int[] {1, -1}) {
      HubSection.draw(drafting.canvas(), view, hub, bore, side);
    }
    double left = view.x(hub.from());
    double right = view.x(hub.from() + hub.length());
    double top = view.y(hub.outerDiameter() / 2);
    drafting.extension(left, top - 2, left, top - 7);
    drafting.extension(right, top - 2, right, top - 7);
    drafting.across(
        "hub.length", drafting.label("hub.length", "hub", hub.length()), top - 5, left, right);
    drafting.upright(
        "hub.outerDiameter",
        "Ø" + drafting.number(hub.outerDiameter()),
        (left + right) / 2 + 4,
        top,
        view.y(-hub.outerDiameter() / 2));
  }

  /** Dimensions d and D, through these points. */
  void diameters(Point small, Point large) {
    onLeft("smallDiameter", "d Ø" + drafting.number(2 * small.r()), small);
    onRight("largeDiameter", "D Ø" + drafting.number(2 * large.r()), large);
  }

  /** Dimensions the least and the largest diameter, wherever they lie. */
  void extremes(Profile profile, Outline outline) {
    List<Point> points =
        outline.curves().stream()
            .flatMap(c -> IntStream.rangeClosed(0, SAMPLES).mapToObj(i -> c.at(1.0 * i / SAMPLES)))
            .sorted(Comparator.comparingDouble(Point::r))
            .toList();
    String least = drafting.label(Drafting.DERIVED, "least Ø", profile.nominalDiameter());
    String most = drafting.label(Drafting.DERIVED, "largest Ø", 2 * window.top());
    onLeft(Drafting.DERIVED, least.replace("Ø ", "Ø"), points.get(0));
    double x = view.x(window.right()) + (outline.flange() == null ? 2 : 3) * DIMENSION_OFFSET;
    diameter(Drafting.DERIVED, most.replace("Ø ", "Ø"), points.get(points.size() - 1), x);
  }

  Viewport view() {
    return view;
  }

  void body(Outline outline) {
    Canvas canvas = drafting.canvas();
    double left = view.x(window.left());
    double right = view.x(window.right());
    for (int side : new int[] {1, -1}) {
      List<Point2D> surface = view.surface(outline, window.left(), window.right(), side);
      List<Point2D> inside = view.inside(outline, window.left(), window.right(), side);
      List<Point2D> polygon = new ArrayList<>(surface);
      polygon.addAll(inside);
      Path2D steel = Polylines.thinned(polygon);
      canvas.fill(steel, Palette.STEEL);
      canvas.stroke(Polylines.thinned(surface), Drafting.EDGE);
      if (outline.bore() > 0 || !outline.inner().isEmpty()) {
        strokeOffAxis(inside);
      }
    }
    broken(left, outline.start().r());
    if (outline.flange() == null) {
      broken(right, outline.end().r());
    } else {
      face(right, outline.end().r(), outline.flange().bolts());
    }
    canvas.line(left - 5, view.y(0), right + 5, view.y(0), Drafting.CENTRE);
  }

  private void strokeOffAxis(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < points.size(); i++) {
      Point2D point = points.get(i);
      if (i == 0 || (point.getY() == view.y(0) && points.get(i - 1).getY() == view.y(0))) {
        path.moveTo(point.getX(), point.getY());
      } else {
        path.lineTo(point.getX(), point.getY());
      }
    }
    drafting.canvas().stroke(path, Drafting.EDGE);
  }

  /** A flange's face, with the ring that takes the loads. */
  private void face(double x, double radius, Flange bolts) {
    Canvas canvas = drafting.canvas();
    canvas.line(x, view.y(radius), x, view.y(-radius), Drafting.EDGE);
    for (double half : new double[] {0.5, -0.5}) {
      canvas.line(
          x,
          view.y(half * bolts.inside()),
          x,
          view.y(half * bolts.outside()),
          Pen.solid(Palette.VERMILION, 3));
      canvas.line(
          x - 14,
          view.y(half * bolts.boltCircle()),
          x + 5,
          view.y(half * bolts.boltCircle()),
          Drafting.CENTRE);
    }
    String label = "bolt circle Ø" + drafting.number(bolts.boltCircle());
    drafting.upright(
        "flange.boltCircle",
        label,
        x + DIMENSION_OFFSET + 4,
        view.y(bolts.boltCircle() / 2),
        view.y(-bolts.boltCircle() / 2));
  }

  /** Dimensions the diameter through a point, left of the shaft. */
  void onLeft(String key, String label, Point point) {
    diameter(key, label, point, view.x(window.left()) - DIMENSION_OFFSET);
  }

  void bore(double bore) {
    if (bore > 0) {
      double x = view.x(window.right()) - 8;
      String label = "bore Ø" + drafting.number(bore);
      double top = view.y(bore / 2);
      double bottom = view.y(-bore / 2);
      if (bottom - top > Lettering.NORMAL.width(label) + 4) {
        drafting.upright("bore", label, x, top, bottom);
      } else {
        // The label hangs under the shaft, and under the labels of its diameters.
        double y = Math.max(view.y(window.bottom()) + 8, view.y(0) + 42);
        drafting.hanging("bore", label, x, top, bottom, Math.min(y, drafting.box().getMaxY() - 6));
      }
    }
  }

  private void onRight(String key, String label, Point point) {
    diameter(key, label, point, view.x(window.right()) + 2 * DIMENSION_OFFSET);
  }

  private void diameter(String key, String label, Point point, double x) {
    double from = view.x(point.x());
    for (double y : new double[] {view.y(point.r()), view.y(-point.r())}) {
      drafting.extension(from, y, x + Math.copySign(3, x - from), y);
    }
    drafting.upright(key, label, x, view.y(point.r()), view.y(-point.r()));
  }

  /** The thin line that says that the shaft goes on. */
  private void broken(double x, double radius) {
    drafting
        .canvas()
        .line(x, view.y(radius), x, view.y(-radius), Drafting.THIN.with(Pen.Dash.DASHED));
  }

  /** Marks the part that the detail magnifies. */
  void circle(Window detail) {
    Point2D centre = view.pixel(detail.centre());
    double radius = Math.max(8, view.scale() * Math.hypot(detail.width(), detail.height()) / 2 + 3);
    double top = drafting.box().getY();
    double x = centre.getX();
    if (centre.getY() - radius > top) {
      drafting
          .canvas()
          .stroke(
              new Ellipse2D.Double(x - radius, centre.getY() - radius, 2 * radius, 2 * radius),
              Pen.solid(Palette.BLUE, 1));
      x -= 0.7 * radius + 7;
    }
    double y = Math.max(top + 6, centre.getY() - 0.7 * radius - 7);
    drafting.canvas().text("A", x, y, Lettering.NORMAL.strong().centred().in(Palette.BLUE));
  }
}
