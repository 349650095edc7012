package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Keyed;

/**
 * The case's {@code size} key.
 *
 * @param ratiosOnly whether the case gave the notch no diameter, so that it is drawn at a stand-in
 *     size, which can be sized but not checked
 */
public record SizeOptions(@Nullable Hold hold, boolean ratiosOnly) {
  /** Nothing given. */
  public static final SizeOptions NONE = new SizeOptions(null, false);

  /** What stays as the diameter changes. */
  public enum Hold implements Keyed {
    PROPORTIONS,
    STEP
  }
}
