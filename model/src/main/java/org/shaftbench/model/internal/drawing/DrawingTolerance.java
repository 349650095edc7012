package org.shaftbench.model.internal.drawing;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.BadInput;

/**
 * How far one length of a notch may lie from its nominal value.
 *
 * @param key the length's path inside the notch, as {@link NotchLengths} names it: {@code
 *     smallDiameter}, {@code fillet.radius}, {@code fillet.radii[1]}, {@code points[2].radius}; in
 *     a shaft, its path there
 * @param lower the signed deviation of the smallest allowed value, in mm
 * @param upper that of the largest
 */
public record DrawingTolerance(String key, double lower, double upper) {
  /** Refuses deviations in the wrong order. */
  public DrawingTolerance {
    if (!(lower <= upper) || !Double.isFinite(upper - lower)) {
      throw new BadInput(
          "",
          "has the lower deviation {} above the upper one, {}. Swap the two.",
          length(lower),
          length(upper));
    }
  }
}
