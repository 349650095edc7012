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
 * @param caseStrength the tensile strength of a hard case, in MPa
 * @param ra the roughness average, in µm, if {@code rz} was found from it
 */
public record DinOptions(
    @Nullable Double rz,
    @Nullable Integer overloadCase,
    @Nullable Double blankDiameter,
    @Nullable Double kv,
    @Nullable Boolean hardCase,
    @Nullable Double caseStrength,
    @Nullable Double ra) {
  /** Nothing given. */
  public static final DinOptions NONE = new DinOptions(null, null, null, null, null, null, null);

  /** Rz over Ra: our choice, at the rough end of what machined surfaces show. */
  public static final double RZ_PER_RA = 7;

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
    OptionChecks.positive("caseStrength", caseStrength, Dimension.STRESS);
  }

  /** The Rz that stands for a roughness average; both are in µm. */
  public static double rzOf(double ra) {
    OptionChecks.within("ra", ra, 0.005, 100);
    return RZ_PER_RA * ra;
  }

  /** Whether the surface is hardened; a case's strength says so too. */
  public boolean hardened() {
    return hardCase != null ? hardCase : caseStrength != null;
  }

  /** The same with another roughness. */
  public DinOptions withRz(double other) {
    return new DinOptions(other, overloadCase, blankDiameter, kv, hardCase, caseStrength, null);
  }

  /** The same with another hardening factor. */
  public DinOptions withKv(double other) {
    return new DinOptions(rz, overloadCase, blankDiameter, other, hardCase, caseStrength, ra);
  }

  /** The same with another blank. */
  public DinOptions withBlankDiameter(@Nullable Double other) {
    return new DinOptions(rz, overloadCase, other, kv, hardCase, caseStrength, ra);
  }
}
