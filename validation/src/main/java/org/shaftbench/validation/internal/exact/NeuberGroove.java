package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;

/**
 * Neuber's deep groove, a hyperboloid of one sheet, which has a closed form under each load.
 *
 * @param sharpness the waist's radius over the groove's radius of curvature there: y = d/(2r)
 */
record NeuberGroove(double sharpness, double poisson) implements Benchmark {
  private static final double DIAMETER = 20;

  /** The exact body is infinite; ours ends in cylinders of this many waist diameters. */
  private static final double DIAMETER_RATIO = 20;

  /** Relative. */
  private static final double LIMIT = 2e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    FeFactors factors = solver.apply(FeProblem.of(outline(), DIAMETER, poisson, tolerance));
    String name =
        "Neuber, d/2r "
            + Numbers.significant(sharpness, 6)
            + ", Poisson "
            + Numbers.significant(poisson, 6);
    return Comparisons.exact(
        name, this::factor, load -> factors.get(load).kt(), LIMIT, factors.converged());
  }

  /** The exact principal factor. */
  double factor(Load load) {
    double y = sharpness;
    double nu = poisson;
    double s = Math.sqrt(y + 1);
    return switch (load) {
      case AXIAL -> (y * s + (0.5 + nu) * y + (1 + nu) * (s + 1)) / (y + 2 * nu * s + 2);
      case BENDING ->
          0.75
              * (s + 1)
              * (3 * y - (1 - 2 * nu) * s + 4 + nu)
              / (3 * (y + 1) + (1 + 4 * nu) * s + (1 + nu) / (1 + s));
      case TORSION -> 3 * (1 + s) * (1 + s) / (4 * (1 + 2 * s));
    };
  }

  Outline outline() {
    double a = DIAMETER / 2;
    double b = a / Math.sqrt(sharpness);
    double end = Math.log(DIAMETER_RATIO + Math.sqrt(DIAMETER_RATIO * DIAMETER_RATIO - 1));
    return new Outline(List.of(new Hyperbola(a, b, -end, 0), new Hyperbola(a, b, 0, end)), 0);
  }
}
