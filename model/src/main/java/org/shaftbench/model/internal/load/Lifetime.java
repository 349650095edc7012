package org.shaftbench.model.internal.load;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/** A number of load cycles, with the hours and the speed in rpm as far as they were given. */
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

  /** So many cycles at a speed, which may be unknown. */
  public static Lifetime at(double cycles, @Nullable Double speed) {
    return new Lifetime(
        cycles, null, speed == null || speed == 0 ? null : Double.valueOf(Math.abs(speed)));
  }

  /** The hours that it takes, at its own speed or else at this one; absent with neither. */
  public @Nullable Double duration(@Nullable Double usualSpeed) {
    Double rpm = speed != null ? speed : usualSpeed;
    return hours != null || rpm == null ? hours : Double.valueOf(cycles / (60 * rpm));
  }

  /** One cycle for each turn. */
  public static Lifetime running(double hours, double speed) {
    return new Lifetime(60 * hours * speed, hours, speed);
  }
}
