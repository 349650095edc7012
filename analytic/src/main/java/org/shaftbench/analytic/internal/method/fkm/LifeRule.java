package org.shaftbench.analytic.internal.method.fkm;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * How cycles use up the strength under one load.
 *
 * @param slope k
 * @param lowerSlope that under the fatigue limit; infinite if cycles there do no damage
 * @param endures whether a spectrum that lies wholly under the fatigue limit lasts for ever
 * @param allowedDamage absent for the guideline's own, which depends on the spectrum
 */
record LifeRule(
    double knee, double slope, double lowerSlope, boolean endures, @Nullable Double allowedDamage) {

  /** The guideline's elementary rule, unless the case names another or the part corrodes. */
  static LifeRule of(Load load, FatigueOptions options, @Nullable SnLine own, boolean spectrum) {
    double slope = own != null ? -1 / own.exponent() : load == Load.TORSION ? 8 : 5;
    Miner miner = options.own().corrodes() ? Miner.ELEMENTARY : spectrum ? options.miner() : null;
    Double allowed = spectrum ? options.allowedDamage() : null;
    if (allowed == null && own != null) {
      allowed = 1.0;
    }
    return new LifeRule(
        own != null ? own.knee() : SnLine.KNEE,
        slope,
        miner == null ? slope : miner.slopeUnderKnee(slope),
        miner == null,
        allowed);
  }

  /** The damage of one cycle, whose amplitude is given over the fatigue limit. */
  double damage(double use) {
    if (use <= 1 && Double.isInfinite(lowerSlope)) {
      return 0;
    }
    return Math.pow(use, use > 1 ? slope : lowerSlope) / knee;
  }

  /** The amplitude, over the fatigue limit, at which the S-N line ends. */
  double top() {
    return Math.pow(knee / SnLine.FIRST, 1 / slope);
  }
}
