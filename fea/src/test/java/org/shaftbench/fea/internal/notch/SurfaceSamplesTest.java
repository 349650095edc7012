package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.SurfacePlace.Surface;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;

class SurfaceSamplesTest {
  private static final Profile SCRATCHED =
      new Profile(
          List.of(
              new Corner(-60.2, 100, 0),
              new Corner(-60, 99.2, 0.04),
              new Corner(-59.8, 100, 0),
              new Corner(0, 100, 4),
              new Corner(0, 150, 0)),
          0);

  @Test
  void aTubeHasBeamTheoryOnBothSurfaces() {
    Outline plain = new Outline(List.of(new Line(new Point(5, 50), new Point(30, 50))), 60);
    List<SurfaceSample> samples =
        NotchSolver.solve(FeProblem.of(plain, 100, 0.3, 1e-3)).factors().surface();
    for (SurfaceSample sample : samples) {
      double r = sample.place().diameter() / 2;
      double sense = sample.place().surface() == Surface.OUTER ? 1 : -1;
      assertThat(r).isEqualTo(sense > 0 ? 50 : 30);
      assertThat(sample.place().distance()).isCloseTo(sample.place().x() - 5, within(1e-9));
      assertThat(sample.radius()).isInfinite();
      assertThat(sample.loads().axial().meridional()).isCloseTo(1, within(1e-8));
      assertThat(sample.loads().bending().meridional()).isCloseTo(r / 50, within(1e-8));
      assertThat(sample.loads().bending().hoop()).isCloseTo(0, within(1e-8));
      assertThat(sample.loads().torsion().shear()).isCloseTo(r / 50, within(1e-8));
      assertThat(sample.loads().bending().gradient()).isCloseTo(sense / r, within(1e-6));
    }
    double length = samples.get(samples.size() - 1).place().x() - samples.get(0).place().x();
    assertThat(samples.stream().mapToDouble(SurfaceSample::area).sum())
        .isCloseTo(Math.PI * (100 + 60) * length, withinPercentage(1e-9));
  }

  /**
   * On any free surface in torsion the lines of shear follow the contour, so compatibility fixes
   * the relative gradient: the curvature plus cos(slope) / r. It jumps at a join, and the sides
   * there blur a quarter of that jump.
   */
  @Test
  void theGradientInTorsionFollowsTheExactOneAcrossEachJoin() {
    Shoulder shoulder = Shoulder.of(50, 60, new ArcChain(List.of(5.0, 0.4), List.of(40.0)));
    FeSolution solution = NotchSolver.solve(FeProblem.of(shoulder, 0.3, 1e-3));
    List<SurfaceSample> fillet =
        solution.factors().surface().stream()
            .filter(s -> s.curve() <= 1 && s.place().distance() < 3.7)
            .toList();
    assertThat(fillet).extracting(SurfaceSample::curve).contains(-1, 0, 1);
    for (SurfaceSample sample : fillet) {
      double along = sample.place().distance();
      double curvature = new double[] {0, 0.2, 2.5}[sample.curve() + 1];
      double join = sample.curve() == 1 ? Math.toRadians(40) : 0;
      double slope = join + (along - 5 * join) * curvature;
      double exact = curvature + Math.cos(slope) / (sample.place().diameter() / 2);
      double second = 5 * Math.toRadians(40);
      double jump = Math.abs(along) < 0.9 ? 0.2 : Math.abs(along - second) < 0.05 ? 2.3 : 0;
      assertThat(sample.loads().torsion().gradient())
          .as("at %s", along)
          .isCloseTo(exact, within(0.03 * Math.max(0.2, exact) + jump / 4));
      assertThat(sample.radius()).isCloseTo(5 + Math.max(0, -along), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void theSamplesRunInOrderAndHoldThePeaks(long seed) {
    FeFactors factors = solve(RandomNotches.of(seed), 1e-3);
    for (Surface surface : Surface.values()) {
      assertThat(on(factors, surface).map(s -> (float) s.place().distance())).isSorted();
    }
    for (Load load : Load.values()) {
      List<PointStress> outer = on(factors, Surface.OUTER).map(s -> s.loads().get(load)).toList();
      PointStress top = Collections.max(outer, Comparator.comparingDouble(PointStress::principal));
      assertThat(top.principal()).isEqualTo(factors.get(load).kt());
      assertThat(outer.stream().mapToDouble(PointStress::vonMises).max())
          .hasValue(factors.get(load).ktVonMises());
      assertThat(outer).allMatch(stress -> Double.isFinite(stress.gradient()));
    }
  }

  @Test
  void aFilletBesideASharperScratchDoesNotDependOnTheMesh() {
    FeFactors usual = solve(SCRATCHED, 1e-3);
    FeFactors tight = solve(SCRATCHED, 2e-5);
    for (Load load : Load.values()) {
      PointStress found = filletPeak(usual, load);
      PointStress exact = filletPeak(tight, load);
      assertThat(found.principal())
          .isLessThan(usual.get(load).kt())
          .isCloseTo(exact.principal(), withinPercentage(0.1));
      assertThat(found.gradient()).isCloseTo(exact.gradient(), withinPercentage(2));
    }
  }

  private static PointStress filletPeak(FeFactors factors, Load load) {
    return factors.surface().stream()
        .filter(sample -> Math.abs(sample.radius() - 4) < 1e-9)
        .map(sample -> sample.loads().get(load))
        .max(Comparator.comparingDouble(PointStress::principal))
        .orElseThrow();
  }

  private static Stream<SurfaceSample> on(FeFactors factors, Surface surface) {
    return factors.surface().stream().filter(sample -> sample.place().surface() == surface);
  }

  private static FeFactors solve(TurnedNotch notch, double tolerance) {
    return NotchSolver.solve(FeProblem.of(notch, 0.3, tolerance)).factors();
  }
}
