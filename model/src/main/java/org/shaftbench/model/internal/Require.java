package org.shaftbench.model.internal;

/** The checks that many values share. */
public final class Require {
  private Require() {}

  /** Refuses a value that is not finite and above zero. */
  public static void positive(String place, Quantity quantity) {
    if (!(quantity.value() > 0) || Double.isInfinite(quantity.value())) {
      throw new BadInput(place, "is {}, but must be above 0. Give a positive value.", quantity);
    }
  }

  /** Refuses a value that is not finite, or below zero. */
  public static void notNegative(String place, Quantity quantity) {
    if (!(quantity.value() >= 0) || Double.isInfinite(quantity.value())) {
      throw new BadInput(place, "is {}, but must not be negative. Give 0 or more.", quantity);
    }
  }

  /** Refuses a value outside the closed range, whose ends are in the internal unit. */
  public static void within(String place, Quantity quantity, double min, double max) {
    if (!(quantity.value() >= min && quantity.value() <= max)) {
      Dimension dimension = quantity.dimension();
      throw new BadInput(
          place,
          "is {}, but must lie from {} to {}. Check the value and its unit.",
          quantity,
          dimension.of(min),
          dimension.of(max));
    }
  }
}
