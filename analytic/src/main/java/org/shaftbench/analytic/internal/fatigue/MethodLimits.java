package org.shaftbench.analytic.internal.fatigue;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.List;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/** Where every stress-life method ends, and the warnings that say so. */
public final class MethodLimits {
  /** Ours: a shear under this share of the bending amplitude is as good as no torque. */
  private static final double NO_TORQUE = 0.1;

  private MethodLimits() {}

  /** The cycles to design for under one set of loads; infinite unless the case gives them. */
  public static double designCycles(FatigueOptions options, Notes notes) {
    if (options.miner() != null || options.allowedDamage() != null) {
      notes.warn(
          "miner-unused", "fatigue.miner and fatigue.allowedDamage apply only to a spectrum.");
    }
    Lifetime lifetime = options.lifetime();
    if (lifetime == null) {
      notes.assume("fatigue.cycles", "infinite");
      return Double.POSITIVE_INFINITY;
    }
    if (lifetime.cycles() < SnLine.FIRST) {
      notes.warn(
          "low-cycle",
          "The design is for {} cycles, but the method ends at 1,000, so the fatigue safety is"
              + " given as 0. Design for 1,000 cycles, or use a strain-life method.",
          lifetime.cycles());
    }
    return lifetime.cycles();
  }

  /** Warns of a mean stress that leaves no strength, and of a life under 1,000 cycles. */
  public static void warn(List<? extends StressCycle> cycles, double ultimate, Notes notes) {
    double mean = cycles.stream().mapToDouble(cycle -> cycle.stresses().mean()).max().orElse(0);
    if (mean >= ultimate) {
      notes.warn(
          "mean-above-strength",
          "The mean stress, {}, is not under the ultimate strength, {}: the part breaks under its"
              + " first load, and its life is 0.",
          stress(mean),
          stress(ultimate));
    } else if (cycles.stream().anyMatch(cycle -> cycle.life(1, Miner.ORIGINAL) == 0)) {
      notes.warn(
          "low-cycle",
          "The life {}is under 1,000 cycles, where the method ends, and is given as 0.",
          cycles.size() > 1 ? "under the most severe block " : "");
    }
  }

  /** Warns where a β from tests under torque is used under bending alone. */
  public static void warnOfKeyWithoutTorque(
      FatigueMethod method, LoadedSection section, Notes notes) {
    if (section.points().get(0).factors().bending().basis() != NotchFactor.Basis.TESTED_KEYED) {
      return;
    }
    NominalStress nominal =
        new NominalStress(section.notch(), method.moduli(section.input()), false);
    if (section.duty().allLoads().stream()
        .anyMatch(
            loads ->
                nominal.largest(loads).torsion()
                    < NO_TORQUE * nominal.amplitude(loads, Load.BENDING))) {
      notes.warn(
          "keyseat-bending",
          "DIN 743's β of a keyseat comes from tests under torque. Under bending with little or none, the capacity can fall by a factor of 1.3, which is not allowed for.");
    }
  }
}
