package org.shaftbench.design.internal.scf;

import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.Case;
import org.shaftbench.design.internal.Engine;
import org.shaftbench.fea.internal.FeFactors;
import org.shaftbench.model.CalculationException;

/** Finds a notch's stress concentration factors, by FE beside the charts. */
public final class ScfJob {
  private ScfJob() {}

  /** The factors of the case's notch. */
  public static ScfResult run(Case input, Engine engine) {
    throw new CalculationException("No factors yet");
  }

  /** The same from FE factors that the caller has found; there is then no single radius. */
  public static ScfResult withFactors(Case input, @Nullable FeFactors fea) {
    throw new CalculationException("No factors yet");
  }
}
