package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * The user's own S-N curve under fully reversed normal stress: N = kneeCycles (limit/stress)^slope.
 *
 * @param limit the amplitude at the knee, in MPa
 * @param kneeCycles absent for a million
 */
public record SnCurve(double limit, @Nullable Double kneeCycles, double slope) {
  /** Refuses a curve that no steel has. */
  public SnCurve {
    Require.positive("limit", Quantity.stress(limit));
    OptionChecks.within("kneeCycles", kneeCycles, 1e4, 1e12);
    if (!(slope >= 1 && slope <= 100)) {
      throw new BadInput(
          "slope",
          "is {}, but must lie from 1 to 100. It is the k of N = kneeCycles (limit/stress)^k, such as 5; from Basquin's exponent b it is -1/b.",
          slope);
    }
  }
}
