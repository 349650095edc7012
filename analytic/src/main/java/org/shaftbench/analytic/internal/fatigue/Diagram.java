package org.shaftbench.analytic.internal.fatigue;

import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.option.Criterion;

/** What the Haigh and S-N diagrams of a proof are drawn from. Stresses are in MPa. */
public sealed interface Diagram {
  /** The part's S-N line; under DIN 743 in nominal stress, for the load that harms most. */
  SnLine line();

  /** The fully reversed stress whose life, read on that line, is the section's; may be infinite. */
  double reversedStress();

  /**
   * Shigley's method; the working point is the proof's mean and alternating stress.
   *
   * @param fatigueStrength where the criteria meet the axis of alternating stress: the endurance
   *     limit, or the strength at the life designed for
   */
  record Shigley(
      Criterion criterion, int edition, double fatigueStrength, SnLine line, double reversedStress)
      implements Diagram {}

  /** DIN 743, which has a diagram for each load. */
  record Din(int overloadCase, PerLoad<Limits> loads, SnLine line, double reversedStress)
      implements Diagram {}

  /**
   * One load under DIN 743, in nominal stress. The limit is min(WK − ψ mean, FK − |mean|).
   *
   * @param mean the equivalent mean stress of all loads
   * @param fatigueLimit WK, under fully reversed load
   * @param yieldLimit FK
   * @param bearable ADK, the amplitude that the section endures; 0 for a load without amplitude
   */
  record Limits(
      double amplitude,
      double mean,
      double fatigueLimit,
      double psi,
      double yieldLimit,
      double bearable) {}
}
