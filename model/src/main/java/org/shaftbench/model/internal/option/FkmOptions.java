package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Keyed;

/**
 * The keys of {@code fatigue} that belong to the proof after FKM alone. It shares the roughness,
 * the overload case, the blank and KV with {@link DinOptions}.
 *
 * @param strengthRatio fW, the reversed strength over the ultimate one
 * @param inPhase whether the loads rise and fall together
 */
public record FkmOptions(
    @Nullable SupportRule support, @Nullable Double strengthRatio, @Nullable Boolean inPhase) {
  /** Nothing given. */
  public static final FkmOptions NONE = new FkmOptions(null, null, null);

  /** How the support factor is found: from the stressed area and the gradient, or the gradient. */
  public enum SupportRule implements Keyed {
    MECHANICAL,
    STIELER
  }

  /** Refuses a ratio that no steel has. */
  public FkmOptions {
    OptionChecks.within("fW", strengthRatio, 0.1, 0.6);
  }
}
