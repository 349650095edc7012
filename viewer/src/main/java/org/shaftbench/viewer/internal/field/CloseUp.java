package org.shaftbench.viewer.internal.field;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;

/** Finds the part of an outline that is worth magnifying. */
final class CloseUp {
  private static final int POINTS = 8;

  /** A straight piece joins two fillets into one notch if it is under so many times their size. */
  private static final double BRIDGE = 6;

  private CloseUp() {}

  /** The box, in x and r, round the fillet nearest to the peak and those that adjoin it. */
  static Rectangle2D around(Outline outline, Point peak) {
    List<Curve> inBore = outline.inner().stream().filter(c -> c.curvature(0.5) > 0).toList();
    if (!inBore.isEmpty()) {
      Rectangle2D wall =
          box(Collections.min(inBore, Comparator.comparingDouble(c -> c.distance(peak))));
      wall.add(peak.x(), peak.r());
      return wall;
    }
    List<Curve> fillets = outline.curves().stream().filter(c -> c.curvature(0.5) > 0).toList();
    if (fillets.isEmpty()) {
      return new Rectangle2D.Double(peak.x() - peak.r() / 2, peak.r(), peak.r(), 0);
    }
    int nearest = 0;
    for (int i = 1; i < fillets.size(); i++) {
      if (fillets.get(i).distance(peak) < fillets.get(nearest).distance(peak)) {
        nearest = i;
      }
    }
    Rectangle2D box = box(fillets.get(nearest));
    for (int step : new int[] {-1, 1}) {
      for (int i = nearest + step;
          i >= 0 && i < fillets.size() && Math.abs(i - nearest) < 32;
          i += step) {
        Curve left = fillets.get(Math.min(i, i - step));
        Curve right = fillets.get(Math.max(i, i - step));
        if (left.at(1).distance(right.at(0)) > BRIDGE * Math.min(left.length(), right.length())) {
          break;
        }
        box.add(box(fillets.get(i)));
      }
    }
    // The ramp that leads into an undercut belongs to the picture.
    Curve first = outline.curves().get(0);
    if (first.length() < 2 * box.getWidth()
        && first.at(1).distance(new Point(box.getMinX(), box.getMinY())) < box.getHeight()) {
      box.add(box(first));
    }
    return box;
  }

  private static Rectangle2D box(Curve curve) {
    Rectangle2D box = new Rectangle2D.Double(curve.at(0).x(), curve.at(0).r(), 0, 0);
    curve.points(POINTS).forEach(point -> box.add(point.x(), point.r()));
    return box;
  }
}
