package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;

/**
 * How much wider than a hub's bore its seat is, on the diameter; negative for a clearance.
 *
 * @param fit an ISO 286 designation, whose limits follow from the seat's diameter; with one, the
 *     two lengths are 0
 */
public record Interference(double least, double greatest, @Nullable String fit) {
  /** Refuses limits in the wrong order. */
  public Interference {
    if (!(least <= greatest)) {
      throw new BadInput(
          "",
          "runs from {} down to {}. Give the least interference first.",
          length(least),
          length(greatest));
    }
  }

  /** One value. */
  public static Interference of(double value) {
    return new Interference(value, value, null);
  }

  Interference withLengths(LengthChange change) {
    if (fit != null) {
      return this;
    }
    return least == greatest
        ? of(change.of("hub.interference", least))
        : new Interference(
            change.of("hub.interference.min", least),
            change.of("hub.interference.max", greatest),
            null);
  }
}
