package org.shaftbench.analytic.internal.notch;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.notch.Notch;

/** Tells apart the corners of an outer surface, each of which is a notch in its own right. */
public final class SurfaceCorners {
  /** Towards the crest between two corners the stress falls under this share of the plain one. */
  private static final double CREST = 0.9;

  private SurfaceCorners() {}

  /**
   * One corner under one load.
   *
   * @param from the index of its first point
   * @param to that after its last
   * @param kt its peak over the nominal stress of its own narrowest section
   * @param modulus that section's over the notch's nominal one
   */
  public record Corner(int from, int to, double kt, double modulus) {}

  /** Those of a solved surface, whose points are in their order along it. */
  public static List<Corner> of(Notch notch, List<StressPoint> points, Load load) {
    List<Corner> corners = new ArrayList<>();
    int from = 0;

    double highest = 0;
    for (int i = 0; i <= points.size(); i++) {
      double kt = i < points.size() ? ownKt(notch, points.get(i), load) : 0;
      if (kt < CREST) {
        if (highest > 0) {
          double modulus =
              points.subList(from, i).stream()
                  .mapToDouble(point -> ownKt(notch, point, load) / point.factors().get(load).kt())
                  .min()
                  .orElseThrow();
          corners.add(new Corner(from, i, highest * modulus, modulus));
        }
        from = i + 1;
        highest = 0;
      } else if (kt > 1
          && points.get(i).factors().get(load).kt() > highest
          && i > 0
          && onOneFillet(points.get(i - 1), points.get(i), load)) {

        highest = points.get(i).factors().get(load).kt();
      }
    }
    return corners;
  }

  private static double ownKt(Notch notch, StressPoint point, Load load) {
    SurfacePlace place = point.place();
    if (point.field() == null || place == null || place.surface() != SurfacePlace.Surface.OUTER) {
      return 0;
    }
    double diameter = notch.nominalDiameter();
    return point.factors().get(load).kt()
        * new Section(Math.max(diameter, place.diameter()), notch.bore()).modulus(load)
        / new Section(diameter, notch.bore()).modulus(load);
  }

  /** Off a fillet, the radius grows with the distance from it. */
  private static boolean onOneFillet(StressPoint one, StressPoint other, Load load) {
    double radius = one.factors().get(load).radius();
    return Double.isFinite(radius) && radius == other.factors().get(load).radius();
  }
}
