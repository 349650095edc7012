package org.shaftbench.design.internal.factor;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.HubEffect;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.input.Case;

/** Where a notch's stresses come from, so that every fatigue method treats all sources alike. */
public interface FactorSource {
  /** A key of {@code scf.source}, or {@code tabulated}, or {@code none} for a plain section. */
  String name();

  /** The points of the case's notch that may be its weakest; at least one. */
  List<StressPoint> points(Case input, FatigueMethod method, Strengths part, Worksheet sheet);

  /** The FE solution that the points rest on, if they do. */
  default Optional<FeFactors> solution() {
    return Optional.empty();
  }

  /** What a hub does to the notch besides changing its factors. */
  default HubEffect hubEffect() {
    return HubEffect.NONE;
  }

  /** Whether the solution that the points rest on, if any, met its tolerance. */
  default boolean converged() {
    return solution().map(FeFactors::converged).orElse(true);
  }

  /** The source for the same shape with every length times the factor. */
  default FactorSource scaled(double factor) {
    return this;
  }
}
