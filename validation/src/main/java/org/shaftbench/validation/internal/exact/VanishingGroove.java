package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Groove;

/**
 * A semicircular groove so small that the shaft is a half-plane to it. The factors near their
 * limits in proportion to r/d, so two grooves are solved and the line through them is taken to 0.
 */
final class VanishingGroove implements Benchmark {
  private static final double DIAMETER = 1000;
  private static final double LARGER_RADIUS = 1;
  private static final double SMALLER_RADIUS = 0.2;
  private static final double NORMAL_LIMIT = 3.065;
  private static final double SHEAR_LIMIT = 2;

  /** Relative. */
  private static final double LIMIT = 1e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    FeFactors larger = solver.apply(problem(LARGER_RADIUS, tolerance));
    FeFactors smaller = solver.apply(problem(SMALLER_RADIUS, tolerance));
    return Comparisons.exact(
        "Semicircular groove, r/d to 0",
        load -> load == Load.TORSION ? SHEAR_LIMIT : NORMAL_LIMIT,
        load ->
            (LARGER_RADIUS * smaller.get(load).kt() - SMALLER_RADIUS * larger.get(load).kt())
                / (LARGER_RADIUS - SMALLER_RADIUS),
        LIMIT,
        larger.converged() && smaller.converged());
  }

  private static FeProblem problem(double radius, double tolerance) {
    return FeProblem.of(Groove.of(DIAMETER, DIAMETER + 2 * radius, radius), POISSON, tolerance);
  }
}
