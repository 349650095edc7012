package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Point;

/** Finds where a polyline touches or crosses itself, by a sweep along the axis. */
public final class Crossings {

  private Crossings() {}

  /** Pairs of edges that meet without being neighbours; edge i starts at point i. */
  public static List<int[]> ofPolyline(List<Point> points) {
    Integer[] order = new Integer[points.size() - 1];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(i -> left(points, i)));
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < order.length; a++) {
      int i = order[a];
      double right = Math.max(points.get(i).x(), points.get(i + 1).x());
      for (int b = a + 1; b < order.length && left(points, order[b]) <= right; b++) {
        int j = order[b];
        if (Math.abs(i - j) > 1
            && meet(points.get(i), points.get(i + 1), points.get(j), points.get(j + 1))) {
          pairs.add(new int[] {Math.min(i, j), Math.max(i, j)});
        }
      }
    }
    return pairs;
  }

  private static double left(List<Point> points, int edge) {
    return Math.min(points.get(edge).x(), points.get(edge + 1).x());
  }

  private static boolean meet(Point a, Point b, Point c, Point d) {
    return Math.min(a.r(), b.r()) <= Math.max(c.r(), d.r())
        && Math.min(c.r(), d.r()) <= Math.max(a.r(), b.r())
        && straddles(a, b, c, d)
        && straddles(c, d, a, b);
  }

  private static boolean straddles(Point a, Point b, Point c, Point d) {
    Point along = b.minus(a);
    return along.cross(c.minus(a)) * along.cross(d.minus(a)) <= 0;
  }
}
