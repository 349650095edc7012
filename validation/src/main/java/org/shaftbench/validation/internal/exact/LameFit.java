package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.contact.ContactResult;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.Section;

/**
 * A long hub of cast iron. Shrunk on without friction, its middle is in plane stress, as in Lamé's
 * solution.
 */
record LameFit(String name, double boreRatio) implements Benchmark {
  private static final double DIAMETER = 100;
  private static final Hub HUB = new Hub(0, 8 * DIAMETER, DIAMETER, 1.6 * DIAMETER, 0, 110e3, 0.26);
  private static final HubFit FIT = new HubFit(0.1, 0.15);

  /** Relative. */
  private static final double LIMIT = 1e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    SeatedShaft shaft =
        SeatedBodies.seat(SeatedBodies.bar(new Section(DIAMETER, boreRatio * DIAMETER)), 0, HUB);
    ContactResult result =
        shaft
            .solve(
                List.of(FIT),
                new LoadCycle(LoadCycle.Bending.STANDING, LoadState.NONE, LoadState.NONE))
            .result();
    double give =
        (hoopFactor(HUB.bore() / HUB.outerDiameter()) + HUB.poisson()) / HUB.youngsModulus()
            + (hoopFactor(boreRatio) - POISSON) / SeatedBodies.STEEL;
    return List.of(
        new Comparison(
            Comparison.Basis.EXACT,
            name,
            "pressure, MPa",
            FIT.interference() / DIAMETER / give,
            result.seats().get(0).pressure(),
            LIMIT,
            result.converged()));
  }

  /**
   * The hoop stress on the loaded side of a tube, over the pressure, by the ratio of its diameters.
   */
  private static double hoopFactor(double ratio) {
    return (1 + ratio * ratio) / (1 - ratio * ratio);
  }
}
