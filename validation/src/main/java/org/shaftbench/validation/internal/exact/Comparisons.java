package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shaftbench.model.Load;
import org.shaftbench.validation.internal.exact.Comparison.Basis;

/** Builds the rows that the exact benchmarks share. */
final class Comparisons {
  private Comparisons() {}

  /** The principal factor under each load, against an exact value. */
  static List<Comparison> exact(
      String name,
      ToDoubleFunction<Load> expected,
      ToDoubleFunction<Load> computed,
      double limit,
      boolean converged) {
    return Stream.of(Load.values())
        .map(
            load ->
                new Comparison(
                    Basis.EXACT,
                    name,
                    "Kt, " + name(load),
                    expected.applyAsDouble(load),
                    computed.applyAsDouble(load),
                    limit,
                    converged))
        .toList();
  }

  static String name(Load load) {
    return load.name().toLowerCase(Locale.ROOT);
  }
}
