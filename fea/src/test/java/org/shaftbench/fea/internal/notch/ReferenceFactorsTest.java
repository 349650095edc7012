package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.model.Load;

class ReferenceFactorsTest {
  private static final String ROWS = "org.shaftbench.fea.internal.notch.ReferenceNotches#rows";

  /** The relative error of the reference values themselves. */
  private static final double REFERENCE_ERROR = 1e-4;

  @ParameterizedTest
  @MethodSource(ROWS)
  void withinATenthOfAPercentByDefault(ReferenceNotches.Row row) {
    check(row, FeProblem.DEFAULT_TOLERANCE, 1e-3);
  }

  @ParameterizedTest
  @MethodSource(ROWS)
  void withinAFiftiethOfAPercentAtATightTolerance(ReferenceNotches.Row row) {
    check(row, 1e-4, 2e-4);
  }

  private static void check(ReferenceNotches.Row row, double tolerance, double limit) {
    FeFactors factors =
        NotchSolver.solve(FeProblem.of(row.notch(), row.poisson(), tolerance)).factors();
    assertThat(factors.converged()).isTrue();
    for (Load load : Load.values()) {
      LoadFactors own = factors.get(load);
      double miss =
          Math.max(
              Math.abs(own.kt() / row.factor(load, "kt") - 1),
              Math.abs(own.ktVonMises() / row.factor(load, "ktVonMises") - 1));
      assertThat(miss).as("%s", load).isLessThan(limit).isLessThan(own.error() + REFERENCE_ERROR);
    }
  }
}
