package org.shaftbench.design.internal.factor;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.HubEffect;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.SeatedFactors;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.input.Case;

/**
 * The stresses of a notch beside its hubs, at one limit of their fits.
 *
 * @param fillet where the notch's own factors come from: the contact solution, unless the case
 *     names another source
 */
public record ContactSource(HubResult hub, SeatedFactors fit, FactorSource fillet)
    implements FactorSource {
  @Override
  public String name() {
    return fillet.name();
  }

  @Override
  public List<StressPoint> points(
      Case input, FatigueMethod method, Strengths part, Worksheet sheet) {
    sheet.notes().addAll(hub.warnings(), hub.assumed());
    if (!(fillet instanceof FeSource)) {
      sheet
          .notes()
          .warn(
              "source-ignores-hub",
              "The source {} knows nothing of the hub, which can raise the stress by half. The source fea solves it.",
              name());
    }
    List<StressPoint> points = fillet.points(input, method, part, sheet);
    sheet
        .step("lockedStress", "Tension locked in by the fit", "σfit")
        .formula(
            "the larger of that after assembly and in the settled cycle, at least 0; a mean stress")
        .with("interference = {}", length(fit.interference()))
        .stress(fit.effect().lockedStress(), "finite elements with contact");
    return points;
  }

  @Override
  public Optional<FeFactors> solution() {
    return Optional.of(hub.model().bare());
  }

  @Override
  public HubEffect hubEffect() {
    return fit.effect();
  }

  /** The same source at each limit of the fits. */
  public List<ContactSource> limits() {
    return hub.fits().stream().map(other -> at(hub, other, fillet)).toList();
  }

  @Override
  public ContactSource scaled(double factor) {
    HubResult again = hub.scaled(factor);
    return at(again, again.worst(), fillet.scaled(factor));
  }

  static ContactSource at(HubResult hub, SeatedFactors fit, FactorSource bare) {
    return new ContactSource(
        hub, fit, bare instanceof FeSource ? new FeSource(fit.factors()) : bare);
  }
}
