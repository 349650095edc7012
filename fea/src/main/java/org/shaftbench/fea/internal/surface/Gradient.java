package org.shaftbench.fea.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.fea.internal.surface.SideStress.Maximum;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;

/** The fall of stress under a point of the surface, by a one-sided difference of third order. */
public final class Gradient {
  /** The step in depth, as a share of the side that carries the point. */
  private static final double STEP = 0.2;

  /** The step is also at most this share of the surface's radii, so that the fall is smooth. */
  private static final double OF_RADIUS = 0.06;

  private static final double[] WEIGHTS = {-3, 1.5, -1.0 / 3};
  private static final double SURFACE_WEIGHT = 11.0 / 6;

  /** How often the step is halved when it leaves a thin wall. */
  private static final int MAX_HALVINGS = 30;

  private final List<Place> places = new ArrayList<>();
  private double step;

  /** Finds the places under a share of a span, which all loads can use. */
  Gradient(Span span, double share, Function<Point, Optional<Place>> locate) {
    Point point = span.at(share);
    Point tangent = span.derivative(share);
    Point inward = new Point(tangent.r() / tangent.norm(), -tangent.x() / tangent.norm());
    double curvature = Math.abs(span.curve().curvature(span.parameter(share)));
    step = Math.min(STEP * span.length(), OF_RADIUS * Math.min(point.r(), 1 / curvature));
    for (int halvings = 0; places.size() < WEIGHTS.length && halvings < MAX_HALVINGS; ) {
      Optional<Place> place = locate.apply(point.plus(inward, (places.size() + 1) * step));
      if (place.isPresent()) {
        places.add(place.get());
      } else {
        step /= 2;
        halvings++;
        places.clear();
      }
    }
  }

  /** The relative gradient under a peak of the principal stress, in 1/mm. */
  public static double under(Maximum peak, Displacement solution) {
    Mesh mesh = solution.space().nodes().mesh();
    Gradient gradient =
        new Gradient(
            peak.side().span(), peak.share(), point -> mesh.locate(point, peak.side().element()));
    return gradient.fall(solution, peak.factor()) / peak.factor();
  }

  /** The fall of the principal stress in each mm of depth, given its value on the surface. */
  double fall(Displacement solution, double onSurface) {
    double fall = SURFACE_WEIGHT * onSurface;
    for (int depth = 0; depth < places.size(); depth++) {
      Place place = places.get(depth);
      Stress stress = solution.at(place.element(), place.u(), place.v()).stress();
      double normal = Math.abs(stress.bendingAt(1, 0).principal());
      double shear = Math.abs(stress.bendingAt(0, 1).principal());
      fall += WEIGHTS[depth] * Math.max(normal, shear);
    }
    return fall / step;
  }
}
