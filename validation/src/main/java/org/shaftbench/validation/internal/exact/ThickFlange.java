package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/** A flange so thick that its fillet cannot tell the bolts from an endless shaft. */
final class ThickFlange implements Benchmark {
  private static final double SMALL = 100;
  private static final double LARGE = 190;
  private static final double RADIUS = 8;

  /** Relative. */
  private static final double LIMIT = 1e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    List<Corner> points =
        List.of(
            new Corner(0, SMALL, RADIUS), new Corner(0, LARGE, 0), new Corner(2 * LARGE, LARGE, 0));
    FeFactors flanged =
        solver.apply(
            FeProblem.of(
                new Profile(points, 0, List.of(), new Flange(155, 18)), POISSON, tolerance));
    FeFactors bare =
        solver.apply(
            FeProblem.of(Shoulder.of(SMALL, LARGE, new SingleArc(RADIUS)), POISSON, tolerance));
    return Comparisons.exact(
        "Thick flange, as a shoulder",
        load -> bare.get(load).kt(),
        load -> flanged.get(load).kt(),
        LIMIT,
        bare.converged() && flanged.converged());
  }
}
