package org.shaftbench.analytic.internal.fatigue;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.input.Case;

/** A proof's life as a time. */
public final class ServiceHours {
  private ServiceHours() {}

  /** The life in hours; absent if the case does not say how long its cycles take. */
  public static @Nullable Double of(Case input, Proof proof) {
    Double speed = input.fatigue().own().speed();
    Damage damage = proof.damage();
    if (damage == null) {
      return speed == null ? null : Double.valueOf(proof.life() / (60 * speed));
    }
    Double hours = input.requireDuty().duration(speed);
    double repeats =
        damage.decides() ? damage.allowed() / damage.sum() : proof.life() / damage.cycles();
    return hours == null ? null : Double.valueOf(hours * repeats);
  }
}
