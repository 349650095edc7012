package org.shaftbench.report.internal.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.report.internal.plot.Polylines;

/**
 * Maps the meridian plane to pixels, true to shape.
 *
 * @param scale pixels to a mm
 */
record Viewport(double scale, double originX, double originY) {
  private static final int CHORDS = 48;

  /** The largest view of the window that fits in the middle of the box. */
  static Viewport fitting(Window window, Rectangle2D box) {
    double scale =
        Math.min(
            Math.max(1, box.getWidth()) / window.width(),
            Math.max(1, box.getHeight()) / window.height());
    Point centre = window.centre();
    return new Viewport(
        scale, box.getCenterX() - scale * centre.x(), box.getCenterY() + scale * centre.r());
  }

  double x(double x) {
    return originX + scale * x;
  }

  double y(double r) {
    return originY - scale * r;
  }

  Point2D pixel(Point point) {
    return new Point2D.Double(x(point.x()), y(point.r()));
  }

  /** What a box of pixels shows. */
  Window seenIn(Rectangle2D box) {
    return new Window(
        (box.getMinX() - originX) / scale,
        (box.getMaxX() - originX) / scale,
        (originY - box.getMaxY()) / scale,
        (originY - box.getMinY()) / scale);
  }

  /** The outer surface between two x beyond its ends, above the axis (1) or below it (−1). */
  List<Point2D> surface(Outline outline, double fromX, double toX, int side) {
    return pixels(
        new Point(fromX, outline.start().r()),
        outline.curves(),
        new Point(toX, outline.end().r()),
        side);
  }

  /** Likewise the bore or the axis, from right to left. */
  List<Point2D> inside(Outline outline, double fromX, double toX, int side) {
    return pixels(
        new Point(toX, outline.innerEnd().r()),
        outline.inner(),
        new Point(fromX, outline.innerStart().r()),
        side);
  }

  private List<Point2D> pixels(Point first, List<Curve> curves, Point last, int side) {
    List<Point> points = new ArrayList<>(List.of(first));
    curves.forEach(curve -> points.addAll(curve.points(curve instanceof Line ? 1 : CHORDS)));
    points.add(last);
    return points.stream().map(point -> pixel(new Point(point.x(), side * point.r()))).toList();
  }

  /** The steel above the axis as far as a box shows it, with its cut edges just outside the box. */
  Path2D steel(Outline outline, Rectangle2D box) {
    Rectangle2D beyond =
        new Rectangle2D.Double(
            box.getX() - 4, box.getY() - 4, box.getWidth() + 8, box.getHeight() + 8);
    Window all = Window.round(outline);
    double from = Math.min(all.left(), seenIn(beyond).left());
    double to =
        outline.flange() != null ? all.right() : Math.max(all.right(), seenIn(beyond).right());
    List<Point2D> polygon = new ArrayList<>(surface(outline, from, to, 1));
    if (outline.bore() > 0 || !outline.inner().isEmpty()) {
      polygon.addAll(inside(outline, from, to, 1));
    } else {
      polygon.add(pixel(new Point(to, -outline.start().r())));
      polygon.add(pixel(new Point(from, -outline.start().r())));
    }
    return Polylines.cropped(polygon, beyond);
  }
}
