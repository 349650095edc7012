package org.shaftbench.model.internal;

import org.jspecify.annotations.Nullable;

/**
 * One line of a calculation, with all that a checker needs to redo it by hand.
 *
 * @param key a stable name for scripts, unique in one result: {@code ka}, {@code kfBending}
 * @param name the same in words
 * @param formula the right-hand side in symbols; empty for a value that was given or looked up
 * @param values the formula's inputs, such as "a = 2.7, b = -0.265"; may be empty
 * @param source where the rule or the value comes from
 * @param metric the same line with its constants converted, for a fit in inches and kpsi
 */
public record Step(
    String key,
    String name,
    String symbol,
    String formula,
    Message values,
    Quantity result,
    String source,
    @Nullable Step metric) {
  /** As a reader who works in these units would redo it. */
  public Step in(UnitSystem units) {
    return metric != null && units == UnitSystem.SI ? metric : this;
  }
}
