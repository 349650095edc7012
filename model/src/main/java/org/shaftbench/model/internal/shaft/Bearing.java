package org.shaftbench.model.internal.shaft;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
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
  /** The kinds of bearing, each with the lower end of the range of slopes that Shigley allows. */
  public enum Type {
    TAPERED_ROLLER(0.0005),
    CYLINDRICAL_ROLLER(0.0008),
    DEEP_GROOVE_BALL(0.001),
    SPHERICAL(0.026),
    SELF_ALIGNING_BALL(0.026);

    private final double safeSlope;

    Type(double safeSlope) {
      this.safeSlope = safeSlope;
    }

    /** In radians. */
    public double safeSlope() {
      return safeSlope;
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
