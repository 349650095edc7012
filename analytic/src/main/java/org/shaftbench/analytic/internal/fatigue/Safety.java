package org.shaftbench.analytic.internal.fatigue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
 * @param fatigueUncapped under DIN 743, the fatigue safety without its cap by yield
 * @param cracking of a hard case whose strength is known; it needs as much as yield does
 * @param slipping of a hub under the torque that enters through it
 */
public record Safety(
    double fatigue,
    double againstYield,
    @Nullable Double staticSafety,
    Map<Criterion, Double> criteria,
    @Nullable Double fatigueUncapped,
    @Nullable Double cracking,
    @Nullable Double slipping) {
  /** Those of a section that carries no hub. */
  public Safety(
      double fatigue,
      double againstYield,
      @Nullable Double staticSafety,
      Map<Criterion, Double> criteria,
      @Nullable Double fatigueUncapped,
      @Nullable Double cracking) {
    this(fatigue, againstYield, staticSafety, criteria, fatigueUncapped, cracking, null);
  }

  /** The same with the safety against a hub's slipping. */
  public Safety withSlipping(double safety) {
    return new Safety(
        fatigue, againstYield, staticSafety, criteria, fatigueUncapped, cracking, safety);
  }

  /** The safeties of a method that has no cap by yield and no proof against cracking. */
  public Safety(
      double fatigue,
      double againstYield,
      @Nullable Double staticSafety,
      Map<Criterion, Double> criteria) {
    this(fatigue, againstYield, staticSafety, criteria, null, null);
  }

  /** The lowest of each factor. */
  public static Safety lowest(List<Safety> all) {
    Map<Criterion, Double> criteria = new LinkedHashMap<>();
    all.forEach(one -> one.criteria.forEach((key, value) -> criteria.merge(key, value, Math::min)));
    return new Safety(
        all.stream().mapToDouble(Safety::fatigue).min().orElseThrow(),
        all.stream().mapToDouble(Safety::againstYield).min().orElseThrow(),
        lowest(all, Safety::staticSafety),
        Collections.unmodifiableMap(criteria),
        lowest(all, Safety::fatigueUncapped),
        lowest(all, Safety::cracking),
        lowest(all, Safety::slipping));
  }

  private static @Nullable Double lowest(
      List<Safety> all, Function<Safety, @Nullable Double> factor) {
    return all.stream().map(factor).filter(Objects::nonNull).min(Double::compare).orElse(null);
  }

  /** The same with each fatigue safety replaced by what the function makes of that kind. */
  public Safety withFatigue(ToDoubleFunction<ToDoubleFunction<Safety>> combined) {
    Map<Criterion, Double> each = new LinkedHashMap<>();
    for (Criterion criterion : criteria.keySet()) {
      each.put(
          criterion,
          combined.applyAsDouble(safety -> Objects.requireNonNull(safety.criteria.get(criterion))));
    }
    return new Safety(
        combined.applyAsDouble(Safety::fatigue),
        againstYield,
        staticSafety,
        Collections.unmodifiableMap(each),
        fatigueUncapped == null
            ? null
            : Double.valueOf(
                combined.applyAsDouble(safety -> Objects.requireNonNull(safety.fatigueUncapped))),
        cracking,
        slipping);
  }

  /** Whether the cap by yield lowers the fatigue safety by as much as a printed figure shows. */
  public boolean capped() {
    return fatigueUncapped != null && fatigueUncapped > 1.001 * fatigue;
  }
}
