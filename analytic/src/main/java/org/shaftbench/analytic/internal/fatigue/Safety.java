package org.shaftbench.analytic.internal.fatigue;

import java.util.Map;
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
    Map<Criterion, Double> criteria) {}
