package org.shaftbench.analytic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class MarginSearchTest {
  private static final int MAX_TRIALS = 100;

  private int trials;

  @Test
  void aPowerTakesThreeTrials() {
    assertThat(smallest(x -> Math.pow(x / 4, 2.5))).isCloseTo(4, withinPercentage(1e-7));
    assertThat(trials).isEqualTo(3);
  }

  @Test
  void aJumpIsPinnedDownFromItsPassingSide() {
    assertThat(smallest(x -> x < 37 ? x / 50 : x / 20)).isBetween(37.0, 37 * (1 + 1e-9));
    assertThat(smallest(x -> x < 0.02 ? 0 : Double.POSITIVE_INFINITY))
        .isBetween(0.02, 0.02 * (1 + 1e-9));
  }

  private double smallest(DoubleUnaryOperator margin) {
    MarginSearch search = new MarginSearch(3, 1e-9);
    double passing = Double.NaN;
    double value = 1;
    for (trials = 0; trials < MAX_TRIALS && !search.found(); trials++) {
      if (search.add(value, margin.applyAsDouble(value))) {
        passing = value;
      }
      value = search.next();
    }
    assertThat(search.found()).isTrue();
    return passing;
  }
}
