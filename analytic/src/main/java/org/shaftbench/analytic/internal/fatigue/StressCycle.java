package org.shaftbench.analytic.internal.fatigue;

import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/** One set of loads on a section, as a fatigue method rates it. */
public interface StressCycle {
  /** Its stresses. */
  Stresses stresses();

  /** The section's S-N line for it. */
  SnLine line();

  /** The fully reversed stress that does the same harm; infinite if the mean leaves no strength. */
  double reversedStress();

  /**
   * The cycles to failure with all loads times a factor; it never rises with the factor.
   *
   * @param rule how stresses under the endurance limit count
   */
  double life(double factor, Miner rule);

  /** How near it comes to the endurance limit, which is 1. */
  default double severity() {
    return reversedStress() / line().enduranceLimit();
  }
}
