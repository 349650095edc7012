package org.shaftbench.fea.internal.surface;

import java.util.Optional;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.fea.internal.surface.SideStress.Maximum;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;

/** The relative stress gradient under a peak, by a one-sided difference of third order. */
public final class Gradient {
  /** The step in depth, as a share of the side that carries the peak. */
  private static final double STEP = 0.2;

  /** The step is also at most this share of the surface's radii, so that the fall is smooth. */
  private static final double OF_RADIUS = 0.06;

  private static final double[] WEIGHTS = {-3, 1.5, -1.0 / 3};
  private static final double SURFACE_WEIGHT = 11.0 / 6;

  /** How often the step is halved when it leaves a thin wall. */
  private static final int MAX_HALVINGS = 30;

  private Gradient() {}

  public static double under(Maximum peak, Displacement solution) {
    Span span = peak.side().span();
    Point point = span.at(peak.share());
    Point tangent = span.derivative(peak.share());
    Point inward = new Point(tangent.r() / tangent.norm(), -tangent.x() / tangent.norm());
    double curvature = Math.abs(span.curve().curvature(span.parameter(peak.share())));
    double step = Math.min(STEP * span.length(), OF_RADIUS * Math.min(point.r(), 1 / curvature));
    Mesh mesh = solution.space().nodes().mesh();
    double fall = SURFACE_WEIGHT * peak.factor();
    for (int depth = 1, halvings = 0; depth <= WEIGHTS.length && halvings < MAX_HALVINGS; depth++) {
      Optional<Place> place = mesh.locate(point.plus(inward, depth * step), peak.side().element());
      if (place.isEmpty()) {
        step /= 2;
        halvings++;
        depth = 0;
        fall = SURFACE_WEIGHT * peak.factor();
      } else {
        Stress stress =
            solution.at(place.get().element(), place.get().u(), place.get().v()).stress();
        double normal = Math.abs(stress.bendingAt(1, 0).principal());
        double shear = Math.abs(stress.bendingAt(0, 1).principal());
        fall += WEIGHTS[depth - 1] * Math.max(normal, shear);
      }
    }
    return fall / (step * peak.factor());
  }
}
