package org.shaftbench.validation.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidPoint;
import org.shaftbench.fea.internal.solid.SolidProblem;
import org.shaftbench.fea.internal.solid.SolidSolver;
import org.shaftbench.mesh.internal.solid.DrilledHole;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/**
 * A cross hole so small that the shaft is an infinite body to it. Away from its rim, the wall has
 * Kirsch's stresses for beam theory's stress at that depth: 3 times a normal stress and 4 times a
 * shear. It is solved at the 3D solver's own tolerance.
 */
final class SmallCrossHole implements Benchmark {
  private static final double SHAFT_RADIUS = 100;
  private static final double HOLE_RADIUS = 1;

  /** The stretch of the wall that is read, in hole radii under the rim. */
  private static final double SHALLOWEST = 8;

  private static final double DEEPEST = 16;

  /** Relative. A gradient is a second derivative, and less exact. */
  private static final double LIMIT = 0.01;

  private static final double GRADIENT_LIMIT = 0.03;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    DrilledHole hole = new DrilledHole(new Section(2 * SHAFT_RADIUS, 0), 2 * HOLE_RADIUS);
    SolidFactors factors =
        SolidSolver.solve(new SolidProblem(hole, POISSON, SolidProblem.DEFAULT_TOLERANCE))
            .factors();
    String name = "Small cross hole in 3D, under its rim";
    List<Comparison> rows =
        new ArrayList<>(
            Comparisons.exact(
                name,
                load -> load == Load.TORSION ? 4 : 3,
                load -> factor(deepPeak(factors, load), load),
                LIMIT,
                factors.converged()));
    rows.add(
        new Comparison(
            Comparison.Basis.EXACT,
            name,
            "gradient × radius, axial",
            7.0 / 3,
            deepPeak(factors, Load.AXIAL).gradient(Load.AXIAL) * HOLE_RADIUS,
            GRADIENT_LIMIT,
            factors.converged()));
    return rows;
  }

  private static SolidPoint deepPeak(SolidFactors factors, Load load) {
    return factors.meshedPoints().stream()
        .filter(
            point -> {
              double depth = (SHAFT_RADIUS - point.position().y()) / HOLE_RADIUS;
              return depth >= SHALLOWEST && depth <= DEEPEST;
            })
        .max(Comparator.comparingDouble(point -> factor(point, load)))
        .orElseThrow();
  }

  private static double factor(SolidPoint point, Load load) {
    return point.stress(load).principal()
        / (load == Load.AXIAL ? 1 : point.position().y() / SHAFT_RADIUS);
  }
}
