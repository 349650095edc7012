package org.shaftbench.analytic.internal.chart;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * What one chart fit gives under one load.
 *
 * @param kt the principal factor; absent so far outside a cubic fit's range that it is nonsense
 * @param ktVonMises the von Mises factor, which only Tipton's fits give
 * @param outOfRange why the fit does not cover this notch, in words; empty if it does
 */
public record ChartValue(
    ScfSource source,
    Load load,
    @Nullable Double kt,
    @Nullable Double ktVonMises,
    String outOfRange) {
  /** Whether the fit covers this notch. */
  public boolean inRange() {
    return outOfRange.isEmpty();
  }
}
