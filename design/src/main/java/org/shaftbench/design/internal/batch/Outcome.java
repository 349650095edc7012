package org.shaftbench.design.internal.batch;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.InputException;

/** A row's result, or the bad input or failed calculation that took its place. */
public record Outcome<R>(@Nullable R result, @Nullable RuntimeException failure) {
  /** Does the work. An interrupt, or a fault of the program itself, passes through. */
  public static <R> Outcome<R> of(Supplier<R> work) {
    try {
      return new Outcome<>(work.get(), null);
    } catch (InputException | CalculationException failure) {
      return new Outcome<>(null, failure);
    }
  }

  /** The failure's message; empty if there is a result. */
  public String error() {
    return failure == null ? "" : String.valueOf(failure.getMessage());
  }
}
