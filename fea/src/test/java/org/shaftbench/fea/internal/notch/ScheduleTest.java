package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.triangle.Mesher;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Groove;

class ScheduleTest {
  private static final FeProblem GROOVE = FeProblem.of(Groove.of(80, 100, 1), 0.3, 1e-3);

  private final Mesher mesher = GROOVE.mesher(1);

  @ParameterizedTest
  @ValueSource(longs = {0, 100_000, 1_000_000, 3_000_000})
  void aSmallBudgetChangesNoDigit(long budget) {
    MeshSolver roomy = solver(Long.MAX_VALUE);
    MeshSolver tight = solver(budget);
    assertThat(roomy.factorBytes(spaces(roomy).get(1))).isGreaterThan(budget);
    var expected = roomy.read(spaces(roomy), Cores.ONE);
    var found = tight.read(spaces(tight), Cores.ONE);
    for (int order = 0; order < 2; order++) {
      for (Load load : Load.values()) {
        assertThat(coefficients(found.get(order).get(load), load))
            .isEqualTo(coefficients(expected.get(order).get(load), load));
      }
    }
  }

  @Test
  void aPeakWhereNoneWasExpectedHasItsGradient() {
    Outline plain = new Outline(List.of(new Line(new Point(0, 50), new Point(100, 50))), 0);
    FeProblem problem = FeProblem.of(plain, 100, 0.3, 1e-3);

    assertThat(NotchSolver.peaks(problem, Cores.ONE).get(Load.BENDING).gradient())
        .isCloseTo(1 / 50.0, within(1e-6));
  }

  @Test
  void aSmallBudgetSavesMostOfTheMemory() {
    MeshSolver roomy = solver(Long.MAX_VALUE);
    long all = roomy.bytesNeeded(spaces(roomy));
    MeshSolver tight = solver(all / 5);
    assertThat(tight.bytesNeeded(spaces(tight))).isLessThan(all / 2);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void thePeaksAloneChangeNoDigit(long seed) {
    FeProblem problem = FeProblem.of(RandomNotches.of(seed), 0.3, 1e-3);

    assertThat(NotchSolver.peaks(problem, Cores.ONE))
        .isEqualTo(NotchSolver.solve(problem).factors());
  }

  private MeshSolver solver(long budget) {
    return new MeshSolver(mesher.mesh(), GROOVE, budget);
  }

  private List<Space> spaces(MeshSolver solver) {
    return List.of(
        Orders.space(solver.nodes(), mesher, 5), Orders.space(solver.nodes(), mesher, 6));
  }

  private static double[] coefficients(PeakFinder reading, Load load) {
    Displacement solution = reading.solution();
    int width = UnitLoads.harmonic(load).unknowns();
    double[] all = new double[solution.space().functionCount() * width];
    for (int i = 0; i < all.length; i++) {
      all[i] = solution.coefficient(i / width, i % width);
    }
    return all;
  }
}
