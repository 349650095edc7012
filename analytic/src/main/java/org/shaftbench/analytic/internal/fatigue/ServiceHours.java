package org.shaftbench.analytic.internal.fatigue;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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

  /** The shortest of several lives; absent if one of them is. */
  public static <T> @Nullable Double shortest(List<T> all, Function<T, @Nullable Double> hours) {
    List<Double> known = all.stream().map(hours).filter(Objects::nonNull).toList();
    return known.size() == all.size() ? Collections.min(known) : null;
  }
}
