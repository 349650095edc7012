package org.shaftbench.analytic.internal.chart;

import org.shaftbench.model.internal.Numbers;

/** Tests a shape against the limits of a fit, and keeps the first that it breaks, in words. */
record FitRange(String broken) {
  /** The relative slack that keeps a ratio on its limit inside, whatever the units. */
  static final double ROUNDING = 1e-9;

  /** Starts from what the notch itself has that no fit for shoulders or grooves knows. */
  static FitRange of(ChartShape shape) {
    return new FitRange(
        shape.undercut() ? "the fit is for a shoulder, not an undercut" : shape.misfit());
  }

  FitRange and(String ratio, double value, double from, double to) {
    boolean under = value < from * (1 - ROUNDING);
    if (!broken.isEmpty() || !(under || value > to * (1 + ROUNDING))) {
      return this;
    }
    return new FitRange(
        ratio
            + " = "
            + Numbers.significant(value, 4)
            + (under ? " is under " : " is above ")
            + Numbers.significant(under ? from : to, 4));
  }
}
