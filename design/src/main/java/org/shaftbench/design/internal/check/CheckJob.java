package org.shaftbench.design.internal.check;

import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.Case;
import org.shaftbench.design.internal.Engine;
import org.shaftbench.fea.internal.FeFactors;
import org.shaftbench.model.CalculationException;

/** Checks one section against yield and fatigue. */
public final class CheckJob {
  private CheckJob() {}

  /** The whole check, with advice if the design fails. */
  public static CheckResult run(Case input, Engine engine) {
    throw new CalculationException("No check yet");
  }

  /** The check without advice, which costs further solves. */
  public static CheckResult withoutAdvice(Case input, Engine engine) {
    throw new CalculationException("No check yet");
  }

  /** The check on the caller's FE factors, with no solve: no single radius, tolerances or advice. */
  public static CheckResult withFactors(Case input, @Nullable FeFactors fea) {
    throw new CalculationException("No check yet");
  }
}
