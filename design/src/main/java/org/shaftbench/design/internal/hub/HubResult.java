package org.shaftbench.design.internal.hub;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.contact.ContactField;
import org.shaftbench.fea.internal.contact.LinearLimits;
import org.shaftbench.fea.internal.contact.SeatResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.Loads;

/**
 * A notch solved with its hubs.
 *
 * @param duty absent if only the limits were asked for
 * @param reference the most severe of its loads
 * @param limits the factors of hubs that slide freely, and of hubs that stick
 * @param fits in the order of the joint's limits
 * @param joint that of the nearest hub
 */
public record HubResult(
    SeatedNotch model,
    @Nullable Duty duty,
    Loads reference,
    LinearLimits limits,
    List<SeatedFactors> fits,
    Joint joint,
    List<Warning> warnings,
    List<Assumption> assumed) {
  /** Bending, unless only a torque acts. */
  public Load leading() {
    return duty != null && !duty.has(Load.BENDING) && duty.has(Load.TORSION)
        ? Load.TORSION
        : Load.BENDING;
  }

  /** The limit of the fit with the higher factor under that load. */
  public SeatedFactors worst() {
    return Collections.max(
        fits, Comparator.comparingDouble(fit -> fit.factors().get(leading()).kt()));
  }

  /** How the nearest hub sits at that limit, under the most severe loads. */
  public SeatResult seat() {
    return joint.limits().get(fits.indexOf(worst())).seats().get(0);
  }

  /**
   * The stress in the shaft and its hubs there, solved once more; absent if the contact does not
   * settle.
   */
  public Optional<ContactField> field() {
    return model.field(fits.indexOf(worst()), reference);
  }

  /** The pressure at that limit. */
  public double pressure() {
    return seat().pressure();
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
