package org.shaftbench.analytic.internal.method.shigley;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalQuantileTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.6, 0.9, 0.99, 0.9999, 0.999999, 0.999999999})
  void agreesWithTheLibrary(double p) {
    assertThat(NormalQuantile.of(p)).isCloseTo(Math.sqrt(2) * Erf.erfInv(2 * p - 1), within(1e-6));
  }
}
