package org.shaftbench.analytic.internal.fatigue;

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
   * @param haibach whether stresses under the endurance limit do damage too
   */
  double life(double factor, boolean haibach);

  /** How near it comes to the endurance limit, which is 1. */
  default double severity() {
    return reversedStress() / line().enduranceLimit();
  }
}
