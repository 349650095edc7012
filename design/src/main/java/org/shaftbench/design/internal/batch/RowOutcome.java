package org.shaftbench.design.internal.batch;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row's result, or the bad input or failed calculation that took its place. */
public record RowOutcome<R>(@Nullable R result, @Nullable RuntimeException failure) {
  /** Does the work. Only an interrupt passes through: one odd row must not end the others. */
  public static <R> RowOutcome<R> of(Supplier<R> work) {
    try {
      return new RowOutcome<>(work.get(), null);
    } catch (CancellationException interrupt) {
      throw interrupt;
    } catch (RuntimeException failure) {
      return new RowOutcome<>(null, failure);
    }
  }

  /** The failure's message; empty if there is a result. */
  public String error() {
    return failure == null ? "" : String.valueOf(failure.getMessage());
  }
}
