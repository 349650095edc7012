package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Step;

/**
 * The static and fatigue calculation of one section.
 *
 * @param largest the nominal stresses, in MPa, of the loads that give the peak stress
 * @param enduranceLimit Se in MPa; under DIN 743 the part's WK, in bending if any alternates
 * @param life cycles to failure; infinite at or under the endurance limit, and 0 under 1,000
 * @param damage for a spectrum only
 * @param kt the stress concentration factors used, for the loads that act, in their order
 * @param kf likewise the fatigue notch factors, Kf or β
 * @param steps every factor on the way, in order
 */
public record Proof(
    Traits traits,
    Safety safety,
    Stresses stress,
    PerLoad<Double> largest,
    double enduranceLimit,
    double life,
    @Nullable Damage damage,
    Strengths strengths,
    Map<Load, Double> kt,
    Map<Load, Double> kf,
    CriticalPoint critical,
    Diagram diagram,
    List<Step> steps) {
  /**
   * The same proof, standing for others too: with their lowest safeties and their largest damage.
   */
  public Proof with(Safety lowest, @Nullable Damage most) {
    return counted(lowest, life, most, steps);
  }

  /** The same with the fatigue of a history's several loads in place of its own. */
  public Proof counted(Safety whole, double cycles, @Nullable Damage sum, List<Step> all) {
    return new Proof(
        traits,
        whole,
        stress,
        largest,
        enduranceLimit,
        cycles,
        sum,
        strengths,
        kt,
        kf,
        critical,
        diagram,
        List.copyOf(all));
  }
}
