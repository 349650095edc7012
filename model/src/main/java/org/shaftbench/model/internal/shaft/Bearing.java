package org.shaftbench.model.internal.shaft;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * A support that carries radial force, and a bending moment only if it is clamped.
 *
 * @param stiffness radial, in N/mm; null if rigid
 * @param locating whether it takes the axial force
 * @param maxSlope the user's own limit in radians, in place of the type's
 * @param clamped whether it keeps the shaft's section from tilting
 * @param length over which its reaction is spread evenly about {@code at}; 0 at a point
 */
public record Bearing(
    double at,
    @Nullable Type type,
    @Nullable Double stiffness,
    boolean locating,
    @Nullable Double maxSlope,
    boolean clamped,
    double length) {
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
    Require.notNegative("length", Quantity.length(length));
    if (clamped && maxSlope != null) {
      throw new BadInput(
          "maxSlope",
          "cannot stand beside \"clamped\", which holds the slope at 0. Keep one of the two.");
    }
    if (stiffness != null) {
      Require.positive("stiffness", Dimension.STIFFNESS.of(stiffness));
    }
    if (maxSlope != null) {
      Require.within("maxSlope", Dimension.NUMBER.of(maxSlope), 1e-6, 0.2);
    }
  }

  /** The same with its reaction at its centre. */
  public Bearing atPoint() {
    return new Bearing(at, type, stiffness, locating, maxSlope, clamped, 0);
  }
}
