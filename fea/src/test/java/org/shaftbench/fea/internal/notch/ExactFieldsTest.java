package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Groove;

class ExactFieldsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 20, 95})
  void aPlainBarOrTubeHasTheStressOfBeamTheory(double bore) {
    Outline plain = new Outline(List.of(new Line(new Point(0, 50), new Point(30, 50))), bore);
    FeSolution solution = NotchSolver.solve(FeProblem.of(plain, 100, 0.3, 1e-3));
    for (Load load : Load.values()) {
      LoadFactors factors = solution.factors().get(load);
      assertThat(factors.kt()).isCloseTo(1, within(1e-9));
      assertThat(factors.ktVonMises()).isCloseTo(1, within(1e-9));
      assertThat(factors.gradient()).isCloseTo(load == Load.AXIAL ? 0 : 1 / 50.0, within(1e-8));
      assertThat(factors.bore()).isNull();
      for (double r : new double[] {bore / 2, 49}) {
        Stress stress = solution.field().at(load, new Point(7, r)).orElseThrow().stress();
        double beam = load == Load.AXIAL ? 1 : r / 50;
        Stress exact =
            new Stress(0, 0, load == Load.TORSION ? 0 : 1, 0, 0, load == Load.TORSION ? 1 : 0);
        assertThat(stress.plus(exact, -beam).vonMises()).isLessThan(1e-8);
      }
    }
  }

  /** In torsion a tiny semicircular groove has the shear 1 + (r/ρ)² at ρ from its centre. */
  @Test
  void theGradientUnderATinyGrooveIsOneOverItsRadius() {
    LoadFactors torsion =
        NotchSolver.solve(FeProblem.of(Groove.of(10_000, 10_002, 1), 0.3, 1e-3))
            .factors()
            .get(Load.TORSION);
    assertThat(torsion.kt()).isCloseTo(2, withinPercentage(0.1));
    assertThat(torsion.gradient()).isCloseTo(1, withinPercentage(1));
    assertThat(torsion.peak().point().x()).isCloseTo(0, within(0.02));
  }

  @Test
  void theSurfacesPrincipalStressIsTheLargestRoundTheShaft() {
    for (double shear : new double[] {0, 0.5, 0.9, 3}) {
      Stress amplitudes = new Stress(0, 0.4, 1, 0, 0, shear);
      double largest = 0;
      for (double theta = 0; theta < Math.PI / 2 + 1e-3; theta += 1e-3) {
        Stress there = amplitudes.bendingAt(Math.cos(theta), Math.sin(theta));
        largest = Math.max(largest, Math.abs(there.principal()));
      }
      assertThat(new SurfaceStress(1, 0.4, shear).principal()).isCloseTo(largest, within(1e-5));
    }
  }
}
