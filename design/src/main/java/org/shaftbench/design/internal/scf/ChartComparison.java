package org.shaftbench.design.internal.scf;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * One chart fit under one load, beside FE on the same shape.
 *
 * @param kt absent, with both deviations, where a cubic fit is too far out of range
 * @param outOfRange why the fit does not cover this notch, in words; empty if it does
 * @param deviation chart / FE − 1 on the principal factor
 * @param deviationVonMises the same chart value against the von Mises factor
 */
public record ChartComparison(
    ScfSource source,
    Load load,
    @Nullable Double kt,
    String outOfRange,
    @Nullable Double deviation,
    @Nullable Double deviationVonMises) {
  /** Whether the fit covers this notch. */
  public boolean inRange() {
    return outOfRange.isEmpty();
  }
}
