package org.shaftbench.analytic.internal.fatigue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.option.Criterion;

/**
 * The safety factors of a section. One is infinite where no load acts, and 0 where the strength is
 * exhausted or the method ends.
 *
 * @param fatigue by the chosen criterion; for a spectrum, the factor on all loads that brings the
 *     damage to the allowed sum
 * @param againstYield against yield in the first cycle
 * @param staticSafety the same with the full Kt; Shigley's method only
 * @param criteria the fatigue safety by each criterion, in their order; empty under DIN 743
 */
public record Safety(
    double fatigue,
    double againstYield,
    @Nullable Double staticSafety,
    Map<Criterion, Double> criteria) {
  /** The same with each fatigue safety replaced by what the function makes of that kind. */
  public Safety withFatigue(ToDoubleFunction<ToDoubleFunction<Safety>> combined) {
    Map<Criterion, Double> each = new LinkedHashMap<>();
    criteria
        .keySet()
        .forEach(
            criterion ->
                each.put(
                    criterion,
                    combined.applyAsDouble(
                        safety -> Objects.requireNonNull(safety.criteria.get(criterion)))));
    return new Safety(
        combined.applyAsDouble(Safety::fatigue),
        againstYield,
        staticSafety,
        Collections.unmodifiableMap(each));
  }
}
