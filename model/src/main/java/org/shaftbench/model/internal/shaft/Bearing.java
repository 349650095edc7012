package org.shaftbench.model.internal.shaft;

import org.shaftbench.model.internal.Dimension;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Require;

/**
 * A support that carries radial force and no moment.
 *
 * @param stiffness radial, in N/mm; null if rigid
 * @param locating whether it takes the axial force
 * @param maxSlope the user's own limit in radians, in place of the type's
 */
public record Bearing(
    double at,
    @Nullable Type type,
    @Nullable Double stiffness,
    boolean locating,
    @Nullable Double maxSlope) {
  /** The kinds of bearing, with the range of slopes, in radians, that Shigley allows each. */
  public enum Type {
    TAPERED_ROLLER(0.0005, 0.0012),
    CYLINDRICAL_ROLLER(0.0008, 0.0012),
    DEEP_GROOVE_BALL(0.001, 0.003),
    SPHERICAL(0.026, 0.052),
    SELF_ALIGNING_BALL(0.026, 0.052);

    private final double safeSlope;
    private final double utmostSlope;

    Type(double safeSlope, double utmostSlope) {
      this.safeSlope = safeSlope;
      this.utmostSlope = utmostSlope;
    }

    /** The lower end of the range. */
    public double safeSlope() {
      return safeSlope;
    }

    /** The upper end of the range. */
    public double utmostSlope() {
      return utmostSlope;
    }

    /** Its name in a case file. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Refuses a spring or a limit that is not positive. */
  public Bearing {
    if (stiffness != null) {
      Require.positive("stiffness", Dimension.STIFFNESS.of(stiffness));
    }
    if (maxSlope != null) {
      Require.within("maxSlope", Dimension.NUMBER.of(maxSlope), 1e-6, 0.2);
    }
  }

  /** A rigid bearing of no stated type. */
  public static Bearing rigid(double at) {
    return new Bearing(at, null, null, false, null);
  }
}
