package org.shaftbench.model.internal.shaft;

import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.Notch;

/**
 * A groove or a tabulated notch on a segment.
 *
 * @param at its centre
 * @param length along the axis, of a keyseat, a spline or a hub; 0 if it has none or is a groove
 */
public record Feature(double at, Notch notch, double length, Treatment treatment) {
  /** Refuses a negative length. */
  public Feature {
    Require.notNegative("length", Quantity.length(length));
  }
}
