package org.shaftbench.design.internal.hub;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.contact.LinearLimits;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.load.Duty;

/**
 * A notch solved with its hubs.
 *
 * @param duty absent if only the limits were asked for
 * @param limits the factors of hubs that slide freely, and of hubs that stick
 * @param fits in the order of the joint's limits
 * @param joint that of the nearest hub
 */
public record HubResult(
    SeatedNotch model,
    @Nullable Duty duty,
    LinearLimits limits,
    List<SeatedFactors> fits,
    Joint joint,
    List<Warning> warnings,
    List<Assumption> assumed) {
  /** The limit of the fit with the higher factor, under bending or else under torsion. */
  public SeatedFactors worst() {
    Load load = duty == null || duty.has(Load.BENDING) ? Load.BENDING : Load.TORSION;
    return Collections.max(fits, Comparator.comparingDouble(fit -> fit.factors().get(load).kt()));
  }

  /** The pressure at that limit. */
  public double pressure() {
    return joint.limits().get(fits.indexOf(worst())).pressure();
  }

  /** Whether the contact settled under all loads, closely enough to rest a proof on. */
  public boolean settled() {
    return Caveats.unproven(warnings).isEmpty();
  }

  /**
   * Solved again, with every length of the shaft and its hubs times the factor, under the same
   * loads.
   */
  public HubResult scaled(double factor) {
    return model.scaled(factor).solve(duty);
  }
}
