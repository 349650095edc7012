package org.shaftbench.analytic.internal.notch;

/**
 * How a notch raises the stress under one load, as a fatigue method needs to know it.
 *
 * @param kt at one point; for a measured factor, β itself
 * @param radius the radius that sets Shigley's notch sensitivity; infinite for full sensitivity
 * @param gradient the relative stress gradient, in 1/mm
 * @param source in words
 */
public record NotchFactor(double kt, Basis basis, double radius, double gradient, String source) {
  /** No notch. */
  public static final NotchFactor PLAIN = of(1, Double.POSITIVE_INFINITY, 0, "a plain section");

  /** What a factor rests on, which says how much of the surface's roughness it holds. */
  public enum Basis {
    ELASTIC,
    /** From tests; the part's roughness counts in full. */
    TESTED,
    /** From tests on a surface of Rz 20 µm. */
    TESTED_ROUGH,
    /** From tests in which fretting set the limit, whatever the roughness. */
    TESTED_FRETTING,
    /** The same, on a keyed joint that carried torque. */
    TESTED_KEYED
  }

  /** An elastic factor. */
  public static NotchFactor of(double kt, double radius, double gradient, String source) {
    return new NotchFactor(kt, Basis.ELASTIC, radius, gradient, source);
  }

  /** A fatigue factor from tests. */
  public static NotchFactor measured(double beta, Basis basis, String source) {
    return new NotchFactor(Math.max(1, beta), basis, Double.POSITIVE_INFINITY, 0, source);
  }

  /** Whether it is already a fatigue factor. */
  public boolean measured() {
    return basis != Basis.ELASTIC;
  }

  /** The same radius and gradient with another elastic factor. */
  public NotchFactor with(double otherKt, String otherSource) {
    return of(otherKt, radius, gradient, otherSource);
  }
}
