package org.shaftbench.model.internal.load;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/** A number of load cycles, with the hours and the speed in rpm if it was given by those. */
public record Lifetime(double cycles, @Nullable Double hours, @Nullable Double speed) {
  /** Refuses a count that is not positive. */
  public Lifetime {
    if (hours != null && speed != null) {
      Require.positive("hours", Dimension.NUMBER.of(hours));
      Require.positive("speed", Dimension.SPEED.of(speed));
    }
    Require.positive("cycles", Dimension.NUMBER.of(cycles));
  }

  /** So many cycles. */
  public static Lifetime of(double cycles) {
    return new Lifetime(cycles, null, null);
  }

  /** One cycle for each turn. */
  public static Lifetime running(double hours, double speed) {
    return new Lifetime(60 * hours * speed, hours, speed);
  }
}
