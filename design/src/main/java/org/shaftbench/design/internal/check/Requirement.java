package org.shaftbench.design.internal.check;

import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.internal.Keyed;

/** The safety factors that a design must reach. */
public record Requirement(double fatigue, double againstYield) {
  /** The relative slack that lets a sized design pass after it has been written and read again. */
  private static final double ROUNDING = 1e-9;

  /** The two ways to fail. */
  public enum Kind implements Keyed {
    FATIGUE,
    YIELD
  }

  /** The lower of the two safeties, each over what it must reach: 1 where it just passes. */
  public double margin(Safety safety) {
    return Math.min(safety.fatigue() / fatigue, safety.againstYield() / againstYield);
  }

  /** The requirement with the lower margin. */
  public Kind governing(Safety safety) {
    return safety.fatigue() / fatigue <= safety.againstYield() / againstYield
        ? Kind.FATIGUE
        : Kind.YIELD;
  }

  /** Whether one requirement is met. */
  public boolean metBy(Safety safety, Kind kind) {
    return kind == Kind.FATIGUE
        ? safety.fatigue() >= fatigue * (1 - ROUNDING)
        : safety.againstYield() >= againstYield * (1 - ROUNDING);
  }

  /** Whether both are met. */
  public boolean metBy(Safety safety) {
    return metBy(safety, Kind.FATIGUE) && metBy(safety, Kind.YIELD);
  }
}
