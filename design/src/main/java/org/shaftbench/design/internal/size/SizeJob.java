package org.shaftbench.design.internal.size;

import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.Case;
import org.shaftbench.design.internal.Engine;
import org.shaftbench.fea.internal.FeFactors;
import org.shaftbench.model.CalculationException;

/** Finds the smallest diameter that meets the required safety in fatigue and in yield. */
public final class SizeJob {
  private SizeJob() {}

  /** Sizes the case's notch. */
  public static SizeResult run(Case input, Engine engine) {
    throw new CalculationException("No sizing yet");
  }

  /** Sizes at fixed proportions, with no solve, from the caller's factors of the notch as it is. */
  public static SizeResult withFactors(Case input, @Nullable FeFactors fea) {
    throw new CalculationException("No sizing yet");
  }
}
