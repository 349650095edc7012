package org.shaftbench.analytic.internal.connection;

import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;

/**
 * What a key or a pin has to carry.
 *
 * @param diameter of the shaft
 * @param yieldStrength of the key or the pin
 * @param safety the factor that is required
 */
public record Transmission(double diameter, double torque, double yieldStrength, double safety) {
  /** The yield strength in shear over that in tension, by distortion energy. */
  static final double SHEAR_YIELD = 0.577;

  void enter(Connection sheet) {
    sheet.given("torque", "Torque", "T", Dimension.MOMENT.of(torque));
    sheet.given("yield", "Yield strength", "Sy", Quantity.stress(yieldStrength));
    sheet.given("requiredSafety", "Required safety", "n", Dimension.NUMBER.of(safety));
  }
}
