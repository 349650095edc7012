package org.shaftbench.model.internal.shaft;

import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.load.LoadRange;

/**
 * Forces and right-handed couples on the axis.
 *
 * @param place its path under {@code shaft}, for messages
 * @param length over which it is spread evenly about {@code at}; 0 at a point
 */
public record Force(
    String place,
    double at,
    double length,
    LoadRange fx,
    LoadRange fy,
    LoadRange fz,
    LoadRange torque,
    LoadRange my,
    LoadRange mz) {
  /** Refuses a negative length. */
  public Force {
    Require.notNegative("length", Quantity.length(length));
  }
}
