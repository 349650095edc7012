package org.shaftbench.fea.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleRuleTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 11})
  void theQuadratureIsExactForEveryMonomialOfItsDegree(int points) {
    TriangleRule rule = new TriangleRule(2, points);
    for (int i = 0; i < 2 * points; i++) {
      for (int j = 0; i + j < 2 * points; j++) {
        double sum = 0;
        for (int q = 0; q < rule.weight.length; q++) {
          sum += rule.weight[q] * Math.pow(rule.u[q], i) * Math.pow(rule.v[q], j);
        }
        double exact = factorial(i) * factorial(j) / factorial(i + j + 2);
        assertThat(sum).isCloseTo(exact, withinPercentage(1e-10));
      }
    }
  }

  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }
}
