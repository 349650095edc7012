package org.shaftbench.design.internal.shaft;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.internal.input.Case;

/**
 * A job's result for one notch of a shaft.
 *
 * @param input the whole shaft; after a search, with the shape found
 * @param notch its check there; after a search, that of the shape found
 * @param mirrored whether the notch's own x runs to the left: a step down
 * @param saved its check in the shaft that was written, where that may differ from the result
 */
public record InShaft<R>(
    Case input, NotchResult notch, R result, boolean mirrored, @Nullable CheckResult saved) {
  /** The index of the segment at whose right end it lies; absent for any other notch. */
  public OptionalInt segment() {
    return ShaftSetting.segment(notch.place());
  }

  /** The same with the check of the shaft that was written. */
  public InShaft<R> withSaved(CheckResult check) {
    return new InShaft<>(input, notch, result, mirrored, check);
  }
}
