package org.shaftbench.design.internal.check;

import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.Case;
import org.shaftbench.fea.internal.FeFactors;
import org.shaftbench.model.CalculationException;

/** The proof of one section alone: no solve and no comparison, so cheap enough for a search. */
public final class SectionCheck {
  private SectionCheck() {}

  /** Assesses the case's notch; a turned one needs its FE factors unless a chart is the source. */
  public static Assessment assess(Case input, @Nullable FeFactors fea) {
    throw new CalculationException("No check yet");
  }
}
