package org.shaftbench.fea.internal.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.solid.DrilledHole;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.mesh.internal.solid.SledRunnerSeat;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

class SolidSolverTest {
  private static final Section TUBE = new Section(50, 30);
  private static final SolidSolution HOLE = solve(new DrilledHole(TUBE, 12.5));

  private static SolidSolution solve(SolidNotch notch) {
    return SolidSolver.solve(new SolidProblem(notch, 0.3, 0.05));
  }

  @Test
  void theFactorsDependOnProportionsAloneAndEachOrderIsReported() {
    List<FeFactors.Step> steps = new ArrayList<>();
    SolidFactors scaled =
        SolidSolver.solve(
                new SolidProblem(new DrilledHole(new Section(1270, 762), 317.5), 0.3, 0.05),
                steps::add,
                Cores.ONE)
            .factors();

    assertThat(steps).hasSize(2).isEqualTo(scaled.history());
    for (Load load : Load.values()) {
      assertThat(scaled.get(load).kt())
          .isCloseTo(HOLE.factors().get(load).kt(), withinPercentage(1e-6));
    }
    assertThat(SolidSolver.solve(HOLE.problem()).factors()).isEqualTo(HOLE.factors());
  }

  @Test
  void aTighterToleranceRaisesTheOrderAndStaysWithinTheFirstError() {
    SolidFactors fine =
        SolidSolver.solve(new SolidProblem(HOLE.problem().notch(), 0.3, 0.004)).factors();

    assertThat(fine.converged()).isTrue();
    assertThat(fine.history()).hasSizeGreaterThan(2);
    for (Load load : Load.values()) {
      SolidLoadFactors coarse = HOLE.factors().get(load);
      assertThat(coarse.kt())
          .isCloseTo(
              fine.get(load).kt(),
              withinPercentage(100 * (coarse.error() - fine.get(load).error())));
    }
  }

  @Test
  void theErrorCoversAPeakThatCreepsUpOnTheRim() {
    SolidNotch wide =
        new SledRunnerSeat(new SeatSection(new Section(100, 0), 45, 16.2, 1.26, 1), 0, 32.4);
    SolidLoadFactors axial = solve(wide).factors().get(Load.AXIAL);

    // Orders 6, 7 and 8 add 0.7, 0.45 and 0.3 %, which leads to about 2 % in all.
    assertThat(axial.peak().position().radius()).isCloseTo(50, within(0.05));
    assertThat(axial.error()).isGreaterThan(0.02);
  }

  @Test
  void anInterruptEndsTheSolve() {
    assertThatThrownBy(
            () ->
                SolidSolver.solve(
                    HOLE.problem(), step -> Thread.currentThread().interrupt(), Cores.ONE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theWholeFieldEndsInBeamTheory() {
    SolidField field = HOLE.field();
    List<SolidField.Node> ends =
        field.volume(2).nodes().stream()
            .filter(node -> Math.abs(node.position().x()) > 0.999 * field.mesh().end())
            .toList();

    assertThat(ends)
        .anyMatch(
            node ->
                node.position().x() < 0 && node.position().y() < -1 && node.position().z() < -1);
    for (SolidField.Node node : ends) {
      double y = node.position().y() / 25;
      double z = node.position().z() / 25;
      SolidStress stress = node.stress(new PerUnitLoad<>(1.0, 2.0, 3.0, 4.0));
      assertThat(
              stress
                  .plus(new SolidStress(1 + 2 * y + 3 * z, 0, 0, -4 * z, 0, 4 * y), -1)
                  .vonMises())
          .isLessThan(0.3);
    }
  }

  @Test
  void theSurfaceAndTheCellsEncloseTheSteel() {
    // Each of the hole's two ends takes about the wall's thickness times its area.
    double steel = TUBE.area() * 2 * HOLE.field().mesh().end() - 2 * Math.PI * 6.25 * 6.25 * 10.13;
    SolidField.Cells surface = HOLE.field().surface(6);
    SolidField.Cells volume = HOLE.field().volume(6);

    assertThat(
            surface.cells().stream()
                .mapToDouble(
                    cell ->
                        at(surface, cell[0]).dot(at(surface, cell[1]).cross(at(surface, cell[2])))
                            / 6)
                .sum())
        .isCloseTo(steel, withinPercentage(0.5));
    assertThat(volume.cells())
        .allMatch(
            cell -> {
              SpaceVector origin = at(volume, cell[0]);
              return at(volume, cell[1])
                      .minus(origin)
                      .cross(at(volume, cell[3]).minus(origin))
                      .dot(at(volume, cell[4]).minus(origin))
                  > 0;
            });
    assertThat(volume.nodes().size()).isLessThan(5 * volume.cells().size() / 4);
  }

  private static SpaceVector at(SolidField.Cells cells, int node) {
    return cells.nodes().get(node).position();
  }

  @Test
  void aMirroredPointHasTheStressOfTheFieldThere() {
    List<SolidField.Node> nodes = HOLE.field().surface(SkinScan.PARTS).nodes();
    List<SolidPoint> points =
        HOLE.factors().points().stream().filter(point -> point.area() > 0).toList();
    for (int i = 0; i < points.size(); i += 97) {
      SolidPoint point = points.get(i);
      SurfaceFrame frame =
          new SurfaceFrame(
              HOLE.field().mesh().elements().get(0).position().at(0, 0, 0),
              0,
              point.normal(),
              point.along(),
              point.normal().cross(point.along()),
              1);
      assertThat(nodes)
          .anyMatch(
              node ->
                  node.position().minus(point.position()).norm() < 1e-9
                      && Stream.of(UnitLoad.values())
                          .allMatch(
                              load ->
                                  node.stress()
                                          .get(load)
                                          .in(frame)
                                          .plus(point.stress().get(load), -1)
                                          .vonMises()
                                      < 1e-9));
    }
  }

  @Test
  void thePointsHoldThePeakAndTheAreaOfAnyMix() {
    PerUnitLoad<Double> mix = new PerUnitLoad<>(0.0, 1.0, 0.0, -0.7);
    SolidField.Cells surface = HOLE.field().surface(12);
    double[] stress =
        surface.nodes().stream().mapToDouble(node -> node.stress(mix).vonMises()).toArray();
    double peak = Arrays.stream(stress).max().orElseThrow();
    double area = 0;
    for (int[] cell : surface.cells()) {
      double size =
          at(surface, cell[1])
                  .minus(at(surface, cell[0]))
                  .cross(at(surface, cell[2]).minus(at(surface, cell[0])))
                  .norm()
              / 2;
      area +=
          size
              * Arrays.stream(cell).mapToDouble(node -> Math.pow(stress[node] / peak, 30)).sum()
              / 3;
    }
    ToDoubleFunction<SolidPoint> share =
        point -> point.stress().bendingY().plus(point.stress().torsion(), -0.7).vonMises() / peak;

    assertThat(HOLE.factors().points().stream().mapToDouble(share).max().orElseThrow())
        .isCloseTo(1, within(0.005));
    assertThat(
            HOLE.factors().points().stream()
                .mapToDouble(point -> point.area() * Math.pow(share.applyAsDouble(point), 30))
                .sum())
        .isCloseTo(area, withinPercentage(5));
  }

  @Test
  void theMiddleOfALongSledRunnerIsAPrismInTorsion() {
    SolidFactors factors =
        solve(new SledRunnerSeat(new SeatSection(new Section(50, 0), 14, 5.5, 1, 1), 200, 25))
            .factors();

    // Computed by an independent 2D solution of Prandtl's stress function.
    assertThat(
            factors.meshedPoints().stream()
                .filter(point -> point.position().x() < 1)
                .mapToDouble(point -> point.stress().torsion().principal())
                .max()
                .orElseThrow())
        .isCloseTo(2.23, withinPercentage(1));
  }

  @Test
  void theMiddleOfTwoLongSeatsHasTheStressOfTheNetSection() {
    double seat =
        7 * Math.sqrt(625 - 49) + 625 * Math.asin(7 / 25.0) - 14 * 19.5 - 2 * 4 * (1 - Math.PI / 4);
    double gross = Math.PI * 625;
    SolidField field =
        solve(new EndMilledSeat(new SeatSection(new Section(50, 0), 14, 5.5, 2, 2), 200)).field();

    assertThat(
            field.surface(2).nodes().stream()
                .filter(node -> Math.abs(node.position().x()) < 1)
                .mapToDouble(node -> node.stress().axial().xx())
                .average()
                .orElseThrow())
        .isCloseTo(gross / (gross - 2 * seat), withinPercentage(1));
  }

  @Test
  void furtherForcesAreSolvedAlikeWhenFactorsAreMadeTwice() {
    HexMesh mesh = new EndMilledSeat(new SeatSection(TUBE, 14, 5.5, 2, 1), 14).mesh();
    HexModel model = new HexModel(new HexNodes(mesh), 3, Elasticity.of(0.3), Cores.ONE);

    assertThat(model.solve(3, 50_000, false).fields().bendingY().get(0).at(0.3, 0.4, 0.5))
        .isEqualTo(
            model.solve(3, Long.MAX_VALUE, true).fields().bendingY().get(0).at(0.3, 0.4, 0.5));
  }
}
