package org.shaftbench.model.internal.option;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/** Checks of values that a case may leave out. */
final class OptionChecks {
  private OptionChecks() {}

  static void within(String place, @Nullable Double number, double min, double max) {
    if (number != null) {
      Require.within(place, Dimension.NUMBER.of(number), min, max);
    }
  }

  static void positive(String place, @Nullable Double value, Dimension dimension) {
    if (value != null) {
      Require.positive(place, dimension.of(value));
    }
  }

  static Map<Load, Double> notchFactors(String prefix, Map<Load, Double> factors) {
    for (Load load : Load.values()) {
      within(prefix + load.name().toLowerCase(Locale.ROOT), factors.get(load), 1, 1000);
    }
    return Map.copyOf(factors);
  }
}
