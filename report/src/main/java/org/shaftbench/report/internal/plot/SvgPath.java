package org.shaftbench.report.internal.plot;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/**
 * Short path data: relative steps in whole tenths of a pixel, which is 0.03 mm on paper. Points are
 * rounded before they are subtracted, so that errors do not add up.
 */
final class SvgPath {
  /** How far, in pixels, the chords of a curve may stray from it. */
  private static final double FLATNESS = 0.05;

  private SvgPath() {}

  static String of(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    long x = 0;
    long y = 0;
    long startX = 0;
    long startY = 0;
    for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      boolean closes = kind == PathIterator.SEG_CLOSE;
      long dx = (closes ? startX : Math.round(10 * point[0])) - x;
      long dy = (closes ? startY : Math.round(10 * point[1])) - y;
      x += dx;
      y += dy;
      if (kind == PathIterator.SEG_MOVETO) {
        data.append('m').append(pair(dx, dy));
        startX = x;
        startY = y;
      } else {
        data.append(closes ? "z" : line(dx, dy));
      }
    }
    return data.toString();
  }

  static String number(long tenths) {
    long size = Math.abs(tenths);
    return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
  }

  private static String line(long dx, long dy) {
    if (dx == 0) {
      return dy == 0 ? "" : "v" + number(dy);
    }
    return dy == 0 ? "h" + number(dx) : "l" + pair(dx, dy);
  }

  private static String pair(long dx, long dy) {
    return number(dx) + (dy < 0 ? "" : " ") + number(dy);
  }
}
