package org.shaftbench.analytic.internal.fatigue;

import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * A part's S-N line: straight on log-log axes from 1,000 cycles to its knee.
 *
 * @param lowCycleStrength the fully reversed stress, in MPa, that it lasts 1,000 cycles at
 * @param enduranceLimit likewise at the knee
 * @param knee in cycles
 * @param corroded whether it runs straight on beyond the knee, whatever the form of Miner's rule
 */
public record SnLine(
    double lowCycleStrength, double enduranceLimit, double knee, boolean corroded) {
  /** The fewest cycles for which a stress-life method holds. */
  public static final double FIRST = 1e3;

  /** The knee of the methods' own lines. */
  public static final double KNEE = 1e6;

  /** A line that levels out at a million cycles. */
  public SnLine(double lowCycleStrength, double enduranceLimit) {
    this(lowCycleStrength, enduranceLimit, KNEE, false);
  }

  /** The line that falls to this endurance limit with N proportional to stress^−k. */
  public static SnLine ofSlope(double k, double enduranceLimit) {
    return ofSlope(k, enduranceLimit, KNEE);
  }

  /** The same with its knee at so many cycles. */
  public static SnLine ofSlope(double k, double enduranceLimit, double knee) {
    return new SnLine(enduranceLimit * Math.pow(knee / FIRST, 1 / k), enduranceLimit, knee, false);
  }

  /** The same line, without an endurance limit if the part corrodes. */
  public SnLine corroded(boolean corrodes) {
    return new SnLine(lowCycleStrength, enduranceLimit, knee, corrodes);
  }

  /** The exponent b of Sf = a N^b. */
  public double exponent() {
    return -Math.log10(lowCycleStrength / enduranceLimit) / Math.log10(knee / FIRST);
  }

  /** The form of Miner's rule that holds on this line in place of the chosen one. */
  public Miner rule(Miner chosen) {
    return corroded ? Miner.ELEMENTARY : chosen;
  }

  /** The cycles at which the line is read for a design life; the knee for an infinite one. */
  public double readAt(double cycles) {
    return corroded && Double.isFinite(cycles) ? cycles : Math.min(cycles, knee);
  }

  /** The strength at so many cycles; 0 under 1,000, where the method ends. */
  public double strength(double cycles) {
    return cycles < FIRST ? 0 : enduranceLimit * Math.pow(readAt(cycles) / knee, exponent());
  }

  /** The cycles to failure at a fully reversed stress; 0 above the line's upper end. */
  public double life(double stress, Miner rule) {
    if (stress > lowCycleStrength) {
      return 0;
    }
    double k = 1 / Math.abs(exponent());
    double slope = stress > enduranceLimit ? k : rule(rule).slopeUnderKnee(k);
    return Double.isFinite(slope)
        ? knee * Math.pow(enduranceLimit / stress, slope)
        : Double.POSITIVE_INFINITY;
  }
}
