package org.shaftbench.validation.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LinearLimits;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/**
 * A long steel hub, flush with the step, that sticks: the two are one shoulder up to its outer
 * diameter.
 */
final class StuckHub implements Benchmark {
  private static final double SMALL = 50;
  private static final double RADIUS = 2;
  private static final Hub HUB = new Hub(0, 160, 56, 80, 0, SeatedBodies.STEEL, POISSON);

  /** So tight, beside a nominal stress of 1 MPa, that nothing slips. */
  private static final HubFit FIT = new HubFit(0.1, 0.3);

  /** Relative. */
  private static final double LIMIT = 2e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    FeFactors onePiece = solver.apply(shoulder(HUB.outerDiameter(), tolerance));
    SeatedShaft shaft = SeatedBodies.seat(shoulder(HUB.bore(), tolerance), 0, HUB);
    LinearLimits limits = shaft.limits(SeatedShaft.DEFAULT_TOLERANCE, Cores.ONE);
    List<Comparison> rows =
        new ArrayList<>(
            Comparisons.exact(
                "Bonded hub, as one piece",
                load -> onePiece.get(load).kt(),
                limits.sticking()::get,
                LIMIT,
                onePiece.converged() && limits.error() <= SeatedShaft.DEFAULT_TOLERANCE));
    rows.addAll(
        SeatedBodies.turning("Hub held by friction, as one piece", shaft, FIT, 1, onePiece, LIMIT));
    return rows;
  }

  private static FeProblem shoulder(double large, double tolerance) {
    return FeProblem.of(
        new Shoulder(SMALL, large, new SingleArc(RADIUS), Shoulder.SQUARE, 0), POISSON, tolerance);
  }
}
