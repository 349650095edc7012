package org.shaftbench.model.internal;

/** A value in the internal unit of its dimension, to be shown in the user's units. */
public record Quantity(double value, Dimension dimension) {
  /** A length in mm. */
  public static Quantity length(double mm) {
    return Dimension.LENGTH.of(mm);
  }

  /** A stress in MPa. */
  public static Quantity stress(double megapascals) {
    return Dimension.STRESS.of(megapascals);
  }

  /** An angle in degrees. */
  public static Quantity angle(double degrees) {
    return Dimension.ANGLE.of(degrees);
  }
}
