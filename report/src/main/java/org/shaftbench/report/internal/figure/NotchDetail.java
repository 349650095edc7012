package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Rounding;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;

/** The magnified view of a turned notch, with the dimensions of its shape. */
final class NotchDetail {
  /** The whole notch is shown if it is at most so many times as large as its radii. */
  private static final double WHOLE = 3;

  /** Beyond so many, a profile's points have no labels but the chosen one. */
  private static final int LABELLED_POINTS = 16;

  private final Drafting drafting;
  private final Outline outline;
  private final Window window;
  private final Viewport view;

  private NotchDetail(Drafting drafting, Outline outline, Window window) {
    Rectangle2D box = drafting.box();
    double left = Math.min(100, 0.3 * box.getWidth());
    double right = Math.min(66, 0.2 * box.getWidth());
    double top = Math.min(48, 0.27 * box.getHeight());
    double bottom = Math.min(52, 0.27 * box.getHeight());
    this.drafting = drafting;
    this.outline = outline;
    this.window = window;
    this.view =
        Viewport.fitting(
            window,
            new Rectangle2D.Double(
                box.getX() + left,
                box.getY() + top,
                box.getWidth() - left - right,
                box.getHeight() - top - bottom));
  }

  /** Each of these draws a kind of notch, and gives the part of it that is magnified. */
  static Window of(Drafting drafting, Shoulder shoulder, Outline outline) {
    Window all = Window.round(outline.curves());
    NotchDetail detail = steel(drafting, outline, closer(all, radii(outline), WHOLE)).hub(shoulder);
    ShoulderDimensions.draw(detail, shoulder, outline.curves());
    return detail.window;
  }

  static Window of(Drafting drafting, Groove groove, Outline outline) {
    Window all = Window.round(outline.curves());
    Window radii = radii(outline);
    if (groove.flatBottomed()) {
      double half = groove.width() / 2;
      all = all.with(new Point(half, all.top())).with(new Point(-half, all.top()));
      radii = new Window(all.left(), all.right(), radii.bottom(), radii.top());
    }
    Window window = closer(all, radii, WHOLE);
    steel(drafting, outline, window).groove(groove);
    return window;
  }

  static Window of(Drafting drafting, Undercut undercut, Outline outline) {
    Point face = outline.curves().get(outline.curves().size() - 1).at(0);
    Window relief = radii(outline).with(outline.start()).with(face);
    Window window = closer(Window.round(outline.curves()), relief, 1);
    steel(drafting, outline, window).hub(undercut).undercut(undercut);
    return window;
  }

  static Window of(Drafting drafting, Profile profile, Outline outline) {
    Window window = Window.round(outline);
    steel(drafting, outline, window).profile(profile);
    return window;
  }

  /** The window round the curves that are not straight; round all if there are none. */
  private static Window radii(Outline outline) {
    List<Curve> round = outline.curves().stream().filter(c -> !(c instanceof Line)).toList();
    return Window.round(round.isEmpty() ? outline.curves() : round);
  }

  private static Window closer(Window all, Window part, double times) {
    return all.size() <= times * part.size() ? all : part;
  }

  Drafting drafting() {
    return drafting;
  }

  /** Whether the view shows a point of the outline. */
  boolean shows(Point point) {
    return window.grown(0, 1e-6 * window.size(), 0, 1e-6 * window.size()).meets(Window.at(point));
  }

  /** Dimensions the axial distance of two points, above the notch. */
  void length(String key, String name, Point from, Point to) {
    double y = view.y(window.top()) - 16;
    for (Point point : List.of(from, to)) {
      double x = view.x(point.x());
      drafting.extension(x, Math.max(y, view.y(point.r()) - 2), x, y - 3);
    }
    String label = drafting.label(key, name, to.x() - from.x());
    drafting.across(key, label, y, view.x(from.x()), view.x(to.x()));
  }

  /** Dimensions the radial distance of two points, left of the notch. */
  void height(String key, String name, Point low, Point high) {
    double x = view.x(window.left()) - 14;
    for (Point point : List.of(low, high)) {
      drafting.extension(view.x(point.x()) - 2, view.y(point.r()), x - 3, view.y(point.r()));
    }
    String label = drafting.label(key, name, high.r() - low.r());
    drafting.rise(key, label, x, view.y(high.r()), view.y(low.r()));
  }

  /** Points at a place on a curve, from the steel's side (1) or from the air (−1). */
  void point(String key, String label, Curve curve, double t, int side) {
    Point along = curve.derivative(t);
    drafting.leader(key, label, view.pixel(curve.at(t)), side * along.r(), side * along.x());
  }

  /** Marks where two curves join. */
  void join(Point point) {
    Marker.DOT.draw(drafting.canvas(), view.x(point.x()), view.y(point.r()), 2, Palette.INK);
  }

  static String degrees(double angle) {
    return Numbers.significant(angle, 4) + "°";
  }

  private static NotchDetail steel(Drafting drafting, Outline outline, Window window) {
    NotchDetail detail = new NotchDetail(drafting, outline, window);
    Viewport view = detail.view;
    Canvas canvas = drafting.canvas();
    Rectangle2D box = drafting.box();
    Path2D steel = view.steel(outline, box);
    canvas.clipped(
        box,
        () -> {
          canvas.fill(steel, Palette.STEEL);
          canvas.stroke(steel, Drafting.EDGE);
          if (view.y(0) < box.getMaxY()) {
            double axis = view.y(0);
            canvas.fill(
                new Rectangle2D.Double(box.getX(), axis, box.getWidth(), box.getMaxY() - axis),
                Color.WHITE);
            canvas.line(box.getMinX(), axis, box.getMaxX(), axis, Drafting.CENTRE);
          }
        });
    canvas.stroke(box, Drafting.THIN);
    canvas.text("A", box.getX() + 5, box.getY() + 9, Lettering.NORMAL.strong().in(Palette.BLUE));
    return detail;
  }

  /** Adds as much of the notch's hub as the view shows, and names its gap. */
  private NotchDetail hub(TurnedNotch notch) {
    ShrunkHub hub = notch.hub();
    if (hub != null) {
      Rectangle2D box = drafting.box();
      double bore = hub.bore(notch);
      drafting.canvas().clipped(box, () -> HubSection.draw(drafting.canvas(), view, hub, bore, 1));
      Point2D corner =
          view.pixel(
              new Point(
                  hub.seat() == ShrunkHub.Seat.LARGE ? hub.gap() : -hub.gap(),
                  bore / 2 + hub.chamfer()));
      String label = drafting.label("hub.gap", "hub's gap", hub.gap());
      if (box.contains(corner)) {
        drafting.leader(
            "hub.gap", label, corner, hub.seat() == ShrunkHub.Seat.LARGE ? 1 : -1, -0.6);
      } else {
        drafting.canvas().text(label, box.getX() + 20, box.getY() + 9, Lettering.NORMAL.haloed());
      }
    }
    return this;
  }

  private void groove(Groove groove) {
    double half = groove.width() / 2;
    Point root = new Point(0, groove.nominalDiameter() / 2);
    if (groove.flatBottomed() || groove.radius() <= groove.depth()) {
      double r = Math.min(outline.end().r(), window.top());
      boolean given = groove.flatBottomed() || drafting.isChosen("width");
      length(given ? "width" : Drafting.DERIVED, "width", new Point(-half, r), new Point(half, r));
    } else {
      length(Drafting.DERIVED, "opening", outline.start(), outline.end());
    }
    if (shows(outline.end())) {
      height(Drafting.DERIVED, "depth", root, outline.start());
    }
    List<Arc> arcs = arcs();
    point("radius", "R" + drafting.number(groove.radius()), arcs.get(arcs.size() - 1), 0.5, 1);
  }

  private void undercut(Undercut undercut) {
    List<Arc> arcs = arcs();
    Arc corner = arcs.get(arcs.size() - 1);
    Point face = new Point(0, window.top());
    boolean round = undercut.form() == Undercut.Form.U;
    length(round ? Drafting.DERIVED : "width", "width", outline.start(), face);
    height("depth", "depth", arcs.get(0).at(1), outline.start());
    String radius = "R" + drafting.number(undercut.radius());
    if (undercut.faceDepth() > 0) {
      String label = drafting.label("faceDepth", "into face", undercut.faceDepth());
      drafting.leader(
          "faceDepth",
          label,
          view.pixel(corner.at(Math.min(1, Math.PI / 2 / corner.sweep()))),
          -1,
          -0.5);
    }
    point("radius", radius, corner, 0.5, 1);
    if (round) {
      return;
    }
    point("radius", radius, arcs.get(0), 0.5, 1);
    if (outline.curves().get(0) instanceof Line ramp) {
      point(Drafting.DERIVED, degrees(Undercut.SEAT_RAMP), ramp, 0.4, -1);
    }
  }

  private void profile(Profile profile) {
    corners("points", "P", profile.roundings(), 1);
    corners("borePoints", "B", profile.boreRoundings(), -1);
  }

  /** The steel lies under the corners (1) or above them (−1). */
  private void corners(String list, String letter, List<Rounding> corners, int sense) {
    for (boolean chosen : new boolean[] {true, false}) {
      for (int i = 0; i < corners.size(); i++) {
        String key = list + "[" + i + "]";
        if (drafting.isChosen(key) == chosen && (chosen || corners.size() <= LABELLED_POINTS)) {
          corner(key, letter + (i + 1), corners.get(i), sense);
        }
      }
    }
  }

  private void corner(String key, String name, Rounding rounding, int sense) {
    Profile.Corner corner = rounding.corner();
    double turn = rounding.turn();
    Point intoAir = Point.heading(rounding.heading() + turn / 2 + Math.PI / 2);
    double inset = Math.signum(turn) * corner.radius() * (1 / Math.cos(turn / 2) - 1);
    Point tip = new Point(corner.x(), corner.diameter() / 2).plus(intoAir, inset);
    String label = corner.radius() > 0 ? name + " R" + drafting.number(corner.radius()) : name;
    // In the wall over a shaped bore there is no room for labels.
    int side = !outline.inner().isEmpty() ? sense : turn > 0 ? -1 : 1;
    drafting.leader(key, label, view.pixel(tip), side * intoAir.x(), -side * intoAir.r());
  }

  private List<Arc> arcs() {
    return outline.curves().stream().filter(Arc.class::isInstance).map(Arc.class::cast).toList();
  }
}
