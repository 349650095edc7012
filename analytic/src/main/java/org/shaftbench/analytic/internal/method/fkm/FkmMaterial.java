package org.shaftbench.analytic.internal.method.fkm;

import org.shaftbench.analytic.internal.notch.StressedArea;

/**
 * What the guideline derives from the ultimate strength, in MPa and mm. Each formula takes f, which
 * is 1 for a normal stress and {@link #SHEAR} for a shear.
 *
 * @param strengthRatio fW
 */
record FkmMaterial(double ultimate, double strengthRatio, Constants constants) {
  static final double SHEAR = 0.577;
  static final double YOUNGS_MODULUS = 210_000;

  /** Here Stieler's formulas end, in 1/mm. */
  static final double STEEPEST = 100;

  /** A kind of material's constants, under the guideline's letters. */
  record Constants(double aG, double bG, double aR, double leastUltimate, double aM, double bM) {
    static final Constants STEEL = new Constants(0.5, 2700, 0.22, 400, 0.35, -0.1);
  }

  /** The three parts of the material-mechanical support factor. */
  record Mechanical(double statistical, double deformation, double fracture) {
    /** It is under 1 on a large surface. */
    double support() {
      return statistical * deformation * fracture;
    }
  }

  /** W, for 97.5 % survival. */
  double reversedStrength(double f) {
    return f * strengthRatio * ultimate;
  }

  /** KR, for Rz in µm. No surface counts as better than the polished specimen's. */
  double roughness(double rz, double f) {
    double strength = Math.max(0, Math.log10(2 * ultimate / constants.leastUltimate));
    return Math.max(0.01, 1 - f * constants.aR * Math.max(0, Math.log10(rz)) * strength);
  }

  /** M, held where its line would pass through zero strength. */
  double meanSensitivity(double f) {
    return f * Math.min(0.9, Math.max(0, constants.aM * ultimate / 1000 + constants.bM));
  }

  /** Stieler's support factor. */
  double stieler(double gradient, double f) {
    double g = Math.max(0, Math.min(STEEPEST, gradient));
    double reach = g <= 0.1 ? Math.sqrt(10) * g : g <= 1 ? Math.sqrt(g) : Math.sqrt(Math.sqrt(g));
    return 1 + reach * Math.pow(10, -(constants.aG + f * ultimate / constants.bG));
  }

  /** For a highly stressed surface in mm²; a shear takes the same formulas. */
  Mechanical mechanical(double gradient, double area) {
    double log = Math.log(500 / area) / StressedArea.EXPONENT;
    double statistical = Math.exp(log);
    double strain = 2e-4 * Math.max(0, 1 - 0.375 * Math.max(0, ultimate / 630 - 1));
    double deformation =
        Math.sqrt(
            1 + YOUNGS_MODULUS * strain / reversedStrength(1) * Math.exp(log * (1 / 0.15 - 1)));
    double root = Math.sqrt(Math.max(0, Math.min(STEEPEST, gradient)));
    double fracture =
        (5 + root)
            / (5 * deformation * statistical
                + ultimate / 680 * Math.sqrt((7.5 + root) / (1 + 0.2 * root)));
    return new Mechanical(statistical, deformation, Math.max(1, fracture));
  }
}
