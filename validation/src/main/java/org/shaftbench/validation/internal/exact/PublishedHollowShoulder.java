package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.validation.internal.exact.Comparison.Basis;

/** The bored shoulder in tension that serves as an example for CalculiX. */
final class PublishedHollowShoulder implements Benchmark {
  private static final double FACTOR = 2.19;

  /** Relative. The example gives three digits, from one mesh. */
  private static final double LIMIT = 0.02;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    Shoulder shoulder = new Shoulder(50, 100, new SingleArc(5), Shoulder.SQUARE, 20);
    FeFactors factors = solver.apply(FeProblem.of(shoulder, POISSON, tolerance));
    return List.of(
        new Comparison(
            Basis.PUBLISHED,
            "CalculiX example",
            "Kt, axial",
            FACTOR,
            factors.get(Load.AXIAL).kt(),
            LIMIT,
            factors.converged()));
  }
}
