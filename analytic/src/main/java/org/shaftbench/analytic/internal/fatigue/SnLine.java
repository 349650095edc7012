package org.shaftbench.analytic.internal.fatigue;

/**
 * A part's S-N line: straight on log-log axes from 1,000 to a million cycles, then level.
 *
 * @param lowCycleStrength the fully reversed stress, in MPa, that it lasts 1,000 cycles at
 */
public record SnLine(double lowCycleStrength, double enduranceLimit) {
  /** The fewest cycles for which a stress-life method holds. */
  public static final double FIRST = 1e3;

  /** The cycles at which the line levels out. */
  public static final double KNEE = 1e6;

  /** The line that falls to this endurance limit with N proportional to stress^−k. */
  public static SnLine ofSlope(double k, double enduranceLimit) {
    return new SnLine(enduranceLimit * Math.pow(KNEE / FIRST, 1 / k), enduranceLimit);
  }

  /** The exponent b of Sf = a N^b. */
  public double exponent() {
    return -Math.log10(lowCycleStrength / enduranceLimit) / 3;
  }

  /** The strength at so many cycles; 0 under 1,000, where the method ends. */
  public double strength(double cycles) {
    if (cycles < FIRST) {
      return 0;
    }
    return enduranceLimit * Math.pow(Math.min(cycles, KNEE) / KNEE, exponent());
  }

  /**
   * The cycles to failure at a fully reversed stress; 0 above the line's upper end.
   *
   * @param haibach whether the line goes on below the endurance limit with the slope 2k − 1
   */
  public double life(double stress, boolean haibach) {
    if (stress > lowCycleStrength) {
      return 0;
    }
    double k = 1 / Math.abs(exponent());
    if (stress > enduranceLimit) {
      return KNEE * Math.pow(enduranceLimit / stress, k);
    }
    return haibach && Double.isFinite(k)
        ? KNEE * Math.pow(enduranceLimit / stress, 2 * k - 1)
        : Double.POSITIVE_INFINITY;
  }
}
