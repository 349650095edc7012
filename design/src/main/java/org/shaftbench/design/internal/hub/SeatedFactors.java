package org.shaftbench.design.internal.hub;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.HubEffect;
import org.shaftbench.fea.internal.contact.SeatedStress;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;

/**
 * A notch's factors at one limit of the fit.
 *
 * @param interference that of the nearest hub
 * @param stress under the most severe loads; absent without loads, or if the contact did not settle
 * @param factors the surface under those loads; without a stress, the larger of the sliding and the
 *     sticking limit
 */
public record SeatedFactors(
    double interference, @Nullable SeatedStress stress, FeFactors factors, HubEffect effect) {
  /** The fillet's factor in bending or torsion, if that load acts and the contact settled. */
  public @Nullable Double kt(Load load) {
    if (stress == null || load == Load.AXIAL) {
      return null;
    }
    OptionalDouble kt = load == Load.BENDING ? stress.ktBending() : stress.ktTorsion();
    return kt.isPresent() ? Double.valueOf(kt.getAsDouble()) : null;
  }
}
