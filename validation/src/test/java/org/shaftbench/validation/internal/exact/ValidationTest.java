package org.shaftbench.validation.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Load;

class ValidationTest {
  @Test
  void theSolverMeetsEveryBenchmark() {
    Validation validation = Validation.run(FeProblem.DEFAULT_TOLERANCE);

    assertThat(validation.comparisons()).hasSize(46).allMatch(Comparison::passed);
    assertThat(validation.passed()).isTrue();
  }

  @Test
  void aSolverThatTakesTheWrongPoissonsRatioIsCaught() {
    Validation validation =
        Validation.run(
            problem ->
                NotchSolver.solve(
                        FeProblem.of(
                            problem.outline(),
                            problem.nominalDiameter(),
                            0.28,
                            problem.tolerance()))
                    .factors(),
            FeProblem.DEFAULT_TOLERANCE);

    assertThat(validation.passed()).isFalse();
    assertThat(validation.comparisons())
        .filteredOn(row -> !row.passed())
        .allMatch(row -> row.name().startsWith("Neuber") && !row.quantity().contains("torsion"));
  }

  @Test
  void aRightValueThatDidNotConvergeDoesNotPass() {
    List<Comparison> rows =
        new PlainBar("Bar", 0)
            .run(
                problem ->
                    new FeFactors(NotchSolver.solve(problem).factors().loads(), -1, List.of()),
                1e-3);

    assertThat(rows).hasSize(3).noneMatch(Comparison::passed);
  }

  @Test
  void neubersFormulasGiveTheirCheckValuesAndOneForABar() {
    NeuberGroove groove = new NeuberGroove(5, 0.3);

    assertThat(groove.factor(Load.AXIAL)).isCloseTo(2.4478, within(5e-5));
    assertThat(groove.factor(Load.BENDING)).isCloseTo(1.9943, within(5e-5));
    assertThat(groove.factor(Load.TORSION)).isCloseTo(1.5128, within(5e-5));
    for (Load load : Load.values()) {
      assertThat(new NeuberGroove(0, 0.3).factor(load)).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void theHyperbolaHasItsRadiusAtTheWaistAndTurnsByItsCurvature() {
    Curve flank = new NeuberGroove(5, 0.3).outline().curves().get(1);
    Point before = flank.derivative(0.2999);
    Point after = flank.derivative(0.3001);

    assertThat(1 / flank.curvature(0)).isCloseTo(flank.at(0).r() / 5, within(1e-12));
    assertThat(before.angleTo(after) / flank.at(0.2999).distance(flank.at(0.3001)))
        .isCloseTo(flank.curvature(0.3), within(1e-7));
  }
}
