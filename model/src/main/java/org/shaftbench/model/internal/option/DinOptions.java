package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/**
 * The keys of {@code fatigue} that belong to DIN 743.
 *
 * @param rz the mean roughness depth, in µm
 * @param overloadCase 1 if the mean stress stays as the load grows, 2 if the stress ratio does
 * @param blankDiameter at heat treatment; it sets K1 under either method
 * @param kv the factor for surface hardening
 */
public record DinOptions(
    @Nullable Double rz,
    @Nullable Integer overloadCase,
    @Nullable Double blankDiameter,
    @Nullable Double kv,
    @Nullable Boolean hardCase) {
  /** Nothing given. */
  public static final DinOptions NONE = new DinOptions(null, null, null, null, null);

  /** Refuses values for which the method has no meaning. */
  public DinOptions {
    OptionChecks.within("rz", rz, 0.01, 1000);
    if (overloadCase != null && overloadCase != 1 && overloadCase != 2) {
      throw new BadInput(
          "overloadCase",
          "is {}, but must be 1 (the mean stress stays fixed) or 2 (all loads grow together).",
          overloadCase);
    }
    OptionChecks.positive("blankDiameter", blankDiameter, Dimension.LENGTH);
    OptionChecks.within("kv", kv, 0.1, 3);
  }

  /** The same with another roughness. */
  public DinOptions withRz(double other) {
    return new DinOptions(other, overloadCase, blankDiameter, kv, hardCase);
  }

  /** The same with another hardening factor. */
  public DinOptions withKv(double other) {
    return new DinOptions(rz, overloadCase, blankDiameter, other, hardCase);
  }

  /** The same with another blank. */
  public DinOptions withBlankDiameter(double other) {
    return new DinOptions(rz, overloadCase, other, kv, hardCase);
  }
}
