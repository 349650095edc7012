package org.shaftbench.fea.internal.contact;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * How a hub sits on its seat.
 *
 * @param interference on the diameter, in mm; negative for a clearance
 * @param friction Coulomb's coefficient
 */
public record HubFit(double interference, double friction) {
  /** Above this, Coulomb's law often has no unique solution. */
  public static final double MAX_FRICTION = 1;

  /** Refuses values that the solver cannot honour. */
  public HubFit {
    Require.notNegative("interference", length(Math.abs(interference)));
    Require.within("friction", Dimension.NUMBER.of(friction), 0, MAX_FRICTION);
  }
}
