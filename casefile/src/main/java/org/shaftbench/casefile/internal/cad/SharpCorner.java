package org.shaftbench.casefile.internal.cad;

import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Quantity;

/**
 * An inside corner that is drawn without a radius.
 *
 * @param place the key of the case that needs one
 * @param segment the one at whose right end it lies; −1 in a groove
 */
public record SharpCorner(String place, int segment, double at, double diameter) {
  /** Where it is and what to do, in words. */
  public Message words() {
    return Message.of(
        "The inside corner at x = {}, on a diameter of {}, is drawn sharp and has no finite Kt. Give the radius that the tool leaves as {}.",
        Quantity.length(at),
        Quantity.length(diameter),
        place);
  }
}
