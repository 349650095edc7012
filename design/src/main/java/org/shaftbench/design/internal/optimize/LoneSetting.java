package org.shaftbench.design.internal.optimize;

import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.SeatProof;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.SeatedNotch;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** A notch between plain cylinders, under its case's loads. */
final class LoneSetting implements NotchSetting {
  @Override
  public Solved solve(Case input, Engine engine) {
    FeSolution solution =
        engine.solution(
            (TurnedNotch) input.requireNotch(), input.material().poisson(input.newNotes()));
    FeFactors factors = solution.factors();
    SeatedNotch seated = SeatedNotch.of(input, (TurnedNotch) input.requireNotch(), factors, engine);
    HubResult hub = seated == null ? null : seated.solve(input.duty());
    return new Solved(
            input,
            factors,
            () -> solution,
            0,
            () ->
                ofFillet(
                    SectionCheck.assess(
                        input,
                        hub == null
                            ? new FeSource(factors)
                            : FactorSources.of(input, factors, hub))),
            (load, x) -> 1)
        .beside(hub);
  }

  /** No fillet helps a hub's seat, so that is no part of the search. */
  private static double ofFillet(Assessment assessment) {
    SeatProof seat = assessment.seat();
    return (seat == null ? assessment.safety() : seat.fillet()).fatigue();
  }

  @Override
  public CheckResult check(Case input, Engine engine) {
    return CheckJob.withoutAdvice(input, engine);
  }

  @Override
  public double from() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double to() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void requireRepairable(Shoulder old) {
    if (old.hub() != null) {
      throw new BadInput(
          "notch.hub",
          "cannot be solved on a repair, which is a profile. Remove it, and allow for it in the required safety.");
    }
  }
}
