package org.shaftbench.report.internal.figure;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;

/** A rectangle of the meridian plane, in mm. */
record Window(double left, double right, double bottom, double top) {
  private static final int SAMPLES = 16;

  /** The window that is only this point. */
  static Window at(Point point) {
    return new Window(point.x(), point.x(), point.r(), point.r());
  }

  /** The smallest window round one curve or more. */
  static Window round(List<Curve> curves) {
    Window window = at(curves.get(0).at(0));
    for (Curve curve : curves) {
      for (int i = 0; i <= SAMPLES; i++) {
        window = window.with(curve.at((double) i / SAMPLES));
      }
    }
    return window;
  }

  /** The smallest window round an outline and its shaped bore. */
  static Window round(Outline outline) {
    return round(Stream.concat(outline.curves().stream(), outline.inner().stream()).toList());
  }

  Window with(Point point) {
    return new Window(
        Math.min(left, point.x()),
        Math.max(right, point.x()),
        Math.min(bottom, point.r()),
        Math.max(top, point.r()));
  }

  Window grown(double toLeft, double toRight, double down, double up) {
    return new Window(left - toLeft, right + toRight, bottom - down, top + up);
  }

  boolean meets(Window other) {
    return left <= other.right && right >= other.left && bottom <= other.top && top >= other.bottom;
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  double size() {
    return Math.max(width(), height());
  }

  Point centre() {
    return new Point((left + right) / 2, (bottom + top) / 2);
  }
}
