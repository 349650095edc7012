package org.shaftbench.analytic.internal.notch;

/**
 * How a notch raises the stress under one load, as a fatigue method needs to know it.
 *
 * @param kt on the outer surface; for a measured factor, β itself
 * @param measured whether it is already a fatigue factor
 * @param radius the radius that sets Shigley's notch sensitivity; infinite for full sensitivity
 * @param gradient DIN 743's relative stress gradient G′, in 1/mm
 * @param boreKt the factor on the bore's surface, which is smooth; 0 where it does not matter
 * @param source in words
 */
public record NotchFactor(
    double kt, boolean measured, double radius, double gradient, double boreKt, String source) {
  /** No notch. */
  public static final NotchFactor PLAIN = of(1, Double.POSITIVE_INFINITY, 0, "a plain section");

  /** An elastic factor. */
  public static NotchFactor of(double kt, double radius, double gradient, String source) {
    return new NotchFactor(kt, false, radius, gradient, 0, source);
  }

  /** A fatigue factor from tests. */
  public static NotchFactor measured(double beta, String source) {
    return new NotchFactor(Math.max(1, beta), true, Double.POSITIVE_INFINITY, 0, 0, source);
  }

  /** The factor of the highest stress, outside or in the bore. */
  public double peak() {
    return Math.max(kt, boreKt);
  }
}
