package org.shaftbench.report.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;

/** The fillet in which a peak lies: a run of hollow curves, from the first to the last. */
record Focus(Outline outline, Peak peak, int first, int last) {
  /** A view is at most so many times as wide as the radius at the peak. */
  private static final double RADII = 14;

  /** The run nearest to the peak; the whole outline if it has no fillet. */
  static Focus on(Outline outline, Peak peak) {
    List<Curve> curves = outline.curves();
    Optional<Integer> nearest =
        IntStream.range(0, curves.size())
            .filter(index -> hollow(curves, index))
            .boxed()
            .min(Comparator.comparingDouble(index -> curves.get(index).distance(peak.point())));
    if (nearest.isEmpty()) {
      return new Focus(outline, peak, 0, curves.size() - 1);
    }
    int first = nearest.get();
    int last = first;
    while (hollow(curves, first - 1)) {
      first--;
    }
    while (hollow(curves, last + 1)) {
      last++;
    }
    return new Focus(outline, peak, first, last);
  }

  /** The fillet with the steel round it in which the stress is raised. */
  Window window() {
    if (!outline.inner().isEmpty()) {
      return wall();
    }
    Window fillet = Window.round(outline.curves().subList(first, last + 1));
    Point point = peak.point();
    if (fillet.size() > RADII * peak.radius()) {
      double half = RADII * peak.radius() / 2;
      fillet = Window.at(point).grown(half, half, 0, half / 2);
    } else if (fillet.with(point).size() < 3 * fillet.size()) {
      fillet = fillet.with(point);
    }
    double size = fillet.size();
    double down = Math.min(0.7 * size, fillet.bottom() - outline.bore() / 2 + 0.1 * size);
    return fillet.grown(0.45 * size, 0.45 * size, down, 0.3 * size);
  }

  /** Over a shaped bore the whole wall is stressed: the peak, and the fillets on both its sides. */
  private Window wall() {
    List<Curve> fillets =
        Stream.concat(outline.curves().stream(), outline.inner().stream())
            .filter(curve -> curve.curvature(0.5) > 0)
            .toList();
    Window wall = Window.round(fillets.isEmpty() ? outline.inner() : fillets).with(peak.point());
    wall = wall.with(new Point(peak.point().x(), Math.min(outline.start().r(), outline.end().r())));
    double margin = 0.35 * wall.size();
    return wall.grown(margin, margin, margin, margin);
  }

  private static boolean hollow(List<Curve> curves, int index) {
    return index >= 0 && index < curves.size() && curves.get(index).curvature(0.5) > 0;
  }
}
