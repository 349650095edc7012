package org.shaftbench.design.internal.optimize;

import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;

/**
 * The step with one fillet, solved at the final tolerance.
 *
 * @param safety against fatigue; absent if the case has no loads
 */
public record Variant(Shoulder notch, FeSolution solution, @Nullable Double safety) {
  /** Its factors. */
  public FeFactors factors() {
    return solution.factors();
  }

  /** How much more load it carries than another, as a share, by the objective. */
  public double gainOver(Variant other, Objective objective) {
    return merit(objective) / other.merit(objective) - 1;
  }

  double merit(Objective objective) {
    return objective == Objective.FATIGUE && safety != null
        ? safety
        : 1 / factors().get(Goal.load(objective)).kt();
  }
}
