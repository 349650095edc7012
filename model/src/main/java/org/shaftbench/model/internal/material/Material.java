package org.shaftbench.model.internal.material;

import static org.shaftbench.model.internal.Quantity.stress;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Require;

/**
 * The material as the case gives it: a catalogue's steel, the user's own values, or both, the own
 * values overriding the catalogue's.
 *
 * @param name the steel's name, or the user's label for their own values
 * @param group marks the user's own strengths as small-bar values
 */
public record Material(
    @Nullable String name,
    @Nullable Steel steel,
    @Nullable Double ultimate,
    @Nullable Double yieldStrength,
    @Nullable SteelGroup group,
    @Nullable Double poisson,
    @Nullable Double youngsModulus,
    @Nullable Double density) {
  /** A case that names no material, which is enough for stress concentration factors. */
  public static final Material NONE = new Material(null, null, null, null, null, null, null, null);

  /** Refuses values that no material has. */
  public Material {
    checkStrengths(ultimate, yieldStrength);
    if (poisson != null) {
      Require.within("poisson", Dimension.NUMBER.of(poisson), 0, 0.49);
    }
    if (youngsModulus != null) {
      Require.positive("youngsModulus", stress(youngsModulus));
    }
    if (density != null) {
      Require.positive("density", Dimension.DENSITY.of(density));
    }
  }

  /** A catalogue's steel as it is listed. */
  public static Material of(Steel steel) {
    return NONE.withSteel(steel);
  }

  /** The strengths of the part itself, in MPa. */
  public static Material of(double ultimate, double yieldStrength) {
    return new Material(null, null, ultimate, yieldStrength, null, null, null, null);
  }

  /** The same elastic constants with a catalogue's strengths. */
  public Material withSteel(Steel other) {
    return new Material(other.name(), other, null, null, null, poisson, youngsModulus, density);
  }

  /** Poisson's ratio; steel's is noted as assumed if the case gives none. */
  public double poisson(Notes notes) {
    return poisson != null ? poisson : notes.assume("material.poisson", 0.3);
  }

  /** Young's modulus in MPa; steel's is noted as assumed if the case gives none. */
  public double youngsModulus(Notes notes) {
    return youngsModulus != null
        ? youngsModulus
        : notes.assume("material.youngsModulus", stress(207_000)).value();
  }

  /** The density in kg/m³; steel's is noted as assumed if the case gives none. */
  public double density(Notes notes) {
    return density != null
        ? density
        : notes.assume("material.density", Dimension.DENSITY.of(7850)).value();
  }

  static void checkStrengths(@Nullable Double ultimate, @Nullable Double yieldStrength) {
    if (ultimate != null) {
      Require.positive("ultimate", stress(ultimate));
    }
    if (yieldStrength != null) {
      Require.positive("yield", stress(yieldStrength));
    }
    if (ultimate != null && yieldStrength != null && yieldStrength > ultimate) {
      throw new BadInput(
          "yield",
          "is {}, but must not be above ultimate, {}. Lower it, or swap the two.",
          stress(yieldStrength),
          stress(ultimate));
    }
  }
}
