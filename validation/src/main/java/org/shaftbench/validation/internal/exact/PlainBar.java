package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;

/** A cylinder or tube without a notch, in which beam theory is exact and every factor is 1. */
record PlainBar(String name, double boreRatio) implements Benchmark {
  private static final double DIAMETER = 50;

  /** Relative. The elements hold the exact field, so only rounding is left. */
  private static final double LIMIT = 1e-5;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    Line surface = new Line(new Point(0, DIAMETER / 2), new Point(DIAMETER, DIAMETER / 2));
    Outline outline = new Outline(List.of(surface), boreRatio * DIAMETER);
    FeFactors factors = solver.apply(FeProblem.of(outline, DIAMETER, POISSON, tolerance));
    return Comparisons.exact(
        name, load -> 1, load -> factors.get(load).kt(), LIMIT, factors.converged());
  }
}
