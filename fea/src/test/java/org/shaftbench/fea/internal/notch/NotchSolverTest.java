package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.triangle.Mesher;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

class NotchSolverTest {
  private static final Shoulder SHOULDER = Shoulder.of(100, 150, new SingleArc(10));

  /** The field is analytic at a U-groove's root, so its error falls exponentially with order. */
  @Test
  void theErrorFallsByMoreThanThreeWithEachOrder() {
    FeProblem problem = FeProblem.of(Groove.of(80, 100, 4), 0.3, 1e-6);
    FeFactors exact = NotchSolver.solve(problem).factors();
    Mesher mesher = problem.mesher(1);
    MeshSolver solver = new MeshSolver(mesher.mesh(), problem);
    var solved =
        solver.read(
            List.of(
                Orders.space(solver.nodes(), mesher, 3), Orders.space(solver.nodes(), mesher, 7)),
            Cores.ONE);
    for (Load load : Load.values()) {
      double coarse = solved.get(0).get(load).kt();
      double fine = solved.get(1).get(load).kt();
      double kt = exact.get(load).kt();
      assertThat(Math.abs(fine - kt)).isLessThan(Math.abs(coarse - kt) / Math.pow(3, 4));
      assertThat(solved.get(1).get(load).solution().imbalance()).isLessThan(1e-8);
    }
  }

  @Test
  void aSingularCornerIsNeverPassedOffAsConverged() {
    Outline sharp = new Outline(List.of(new Line(new Point(0, 50), new Point(0, 60))), 0);
    assertThat(NotchSolver.solve(FeProblem.of(sharp, 100, 0.3, 1e-3)).factors().converged())
        .isFalse();
  }

  @Test
  void aDistantNeighbourChangesNothing() {
    Outline own = Outlines.of(SHOULDER).mirrored(0);
    Outline sharper = Outlines.of(SHOULDER.withFillet(new SingleArc(1))).shifted(-600);
    List<Curve> curves = new ArrayList<>(sharper.curves());
    curves.add(new Line(sharper.end(), own.start()));
    curves.addAll(own.curves());
    FeFactors beside =
        NotchSolver.solve(new FeProblem(new Outline(curves, 0), 100, 0.3, 1e-4, 3, 4)).factors();
    FeFactors alone = NotchSolver.solve(FeProblem.of(SHOULDER, 0.3, 1e-4)).factors();
    for (Load load : Load.values()) {
      assertThat(beside.get(load).kt()).isCloseTo(alone.get(load).kt(), withinPercentage(0.02));
      assertThat(beside.get(load).peak().radius()).isCloseTo(10, withinPercentage(1e-9));
    }
  }

  @Test
  void theBoreIsReportedWhereItsStressIsHigher() {
    Groove wide = new Groove(100, 110, 200, 400, false, 95);
    FeSolution solution = NotchSolver.solve(FeProblem.of(wide, 0.3, 1e-3));
    LoadFactors axial = solution.factors().get(Load.AXIAL);
    Point inBore = new Point(axial.bore().x(), 47.5);
    assertThat(axial.bore().kt())
        .isGreaterThan(axial.kt())
        .isCloseTo(
            solution.field().at(Load.AXIAL, inBore).orElseThrow().stress().principal(),
            withinPercentage(0.2));
  }

  @Test
  void theSurfaceCurveRunsFromNominalThroughThePeak() {
    FeSolution solution = NotchSolver.solve(FeProblem.of(SHOULDER, 0.3, 1e-3));
    List<SurfacePoint> surface = solution.field().surface(Load.BENDING);
    assertThat(surface).extracting(SurfacePoint::distance).isSorted();
    assertThat(surface.get(0).principal()).isCloseTo(1, withinPercentage(0.5));
    assertThat(surface.stream().mapToDouble(SurfacePoint::vonMises).max().orElseThrow())
        .isCloseTo(solution.factors().get(Load.BENDING).ktVonMises(), withinPercentage(0.2));
  }

  @Test
  void anInterruptEndsTheSolve() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> NotchSolver.solve(FeProblem.of(SHOULDER, 0.3, 1e-3)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
