package org.shaftbench.report.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Keeps paths of pixels small. */
public final class Polylines {
  /** How far, in pixels, a thinned line may stray. */
  private static final double INVISIBLE = 0.08;

  /** At most so many points in a row are dropped, which bounds the work. */
  private static final int LONGEST_RUN = 64;

  private Polylines() {}

  /** A path through the points, without those that the eye would not miss. */
  public static Path2D thinned(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    int kept = 0;
    for (int i = 0; i < points.size(); i++) {
      Point2D point = points.get(i);
      if (i == 0) {
        path.moveTo(point.getX(), point.getY());
      } else if (i == points.size() - 1 || i - kept > LONGEST_RUN || bends(points, kept, i + 1)) {
        path.lineTo(point.getX(), point.getY());
        kept = i;
      }
    }
    return path;
  }

  /** The part of a polygon inside a box, by Sutherland and Hodgman's method, as a closed path. */
  public static Path2D cropped(List<Point2D> polygon, Rectangle2D box) {
    List<Point2D> points = keep(polygon, point -> point.getX() - box.getMinX());
    points = keep(points, point -> box.getMaxX() - point.getX());
    points = keep(points, point -> point.getY() - box.getMinY());
    points = keep(points, point -> box.getMaxY() - point.getY());
    Path2D path = thinned(points);
    if (!points.isEmpty()) {
      path.closePath();
    }
    return path;
  }

  private static boolean bends(List<Point2D> points, int from, int to) {
    Line2D chord = new Line2D.Double(points.get(from), points.get(to));
    for (int i = from + 1; i < to; i++) {
      if (chord.ptSegDistSq(points.get(i)) > INVISIBLE * INVISIBLE) {
        return true;
      }
    }
    return false;
  }

  private static List<Point2D> keep(List<Point2D> polygon, ToDoubleFunction<Point2D> depth) {
    List<Point2D> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point2D from = polygon.get(i);
      Point2D to = polygon.get((i + 1) % polygon.size());
      double before = depth.applyAsDouble(from);
      double after = depth.applyAsDouble(to);
      if (before >= 0) {
        kept.add(from);
      }
      if ((before >= 0) != (after >= 0)) {
        double share = before / (before - after);
        kept.add(
            new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()),
                from.getY() + share * (to.getY() - from.getY())));
      }
    }
    return kept;
  }
}
