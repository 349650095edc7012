package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/**
 * A hub that slips and opens two diameters from a shoulder, which by Saint-Venant's principle does
 * not notice.
 */
final class FarHub implements Benchmark {
  private static final Shoulder SHOULDER =
      new Shoulder(50, 60, new SingleArc(2), Shoulder.SQUARE, 0);
  private static final Hub HUB = new Hub(120, 180, 60, 100, 0, SeatedBodies.STEEL, POISSON);
  private static final HubFit FIT = new HubFit(0.015, 0.15);

  /** Nominal, in MPa. */
  private static final double STRESS = 150;

  /** Relative. */
  private static final double LIMIT = 2e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    FeProblem bare = FeProblem.of(SHOULDER, POISSON, tolerance);
    return SeatedBodies.turning(
        "Far hub, as the bare shoulder",
        SeatedBodies.seat(bare, 0, HUB),
        FIT,
        STRESS,
        solver.apply(bare),
        LIMIT);
  }
}
