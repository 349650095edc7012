package org.shaftbench.model.internal.load;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * A load that swings between two values, in N or N·mm.
 *
 * @param bare whether it was given as one number, which for bending means that the shaft rotates
 */
public record LoadRange(double min, double max, boolean bare) {
  /** No load. */
  public static final LoadRange ZERO = of(0);

  /** Refuses what is no number. */
  public LoadRange {
    if (!Double.isFinite(min) || !Double.isFinite(max)) {
      throw new BadInput("", "is not a finite number. Check the value and its unit.");
    }
  }

  /** One number. */
  public static LoadRange of(double value) {
    return new LoadRange(value, value, true);
  }

  /** From its extremes, refusing them in the wrong order; the dimension is for that message. */
  public static LoadRange between(double min, double max, Dimension dimension) {
    if (min > max) {
      throw new BadInput(
          "min",
          "is {}, but must not be above max, {}. Swap the two.",
          dimension.of(min),
          dimension.of(max));
    }
    return new LoadRange(min, max, false);
  }

  /** From its mean and amplitude, refusing a negative amplitude. */
  public static LoadRange around(double mean, double amplitude, Dimension dimension) {
    Require.notNegative("amplitude", dimension.of(amplitude));
    return new LoadRange(mean - amplitude, mean + amplitude, false);
  }

  /** The middle of the range, with its sign. */
  public double mean() {
    return min / 2 + max / 2;
  }

  /** Half the range. */
  public double amplitude() {
    return Math.abs(max / 2 - min / 2);
  }

  /** The largest magnitude. */
  public double largest() {
    return Math.max(Math.abs(min), Math.abs(max));
  }

  /** The same load times a positive factor. */
  public LoadRange times(double factor) {
    return new LoadRange(min * factor, max * factor, bare);
  }
}
