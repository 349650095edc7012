package org.shaftbench.analytic.internal.method.fkm;

import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.model.Load;

/**
 * What one point bears under one load, in local stress.
 *
 * @param factor the point's elastic factor, or its measured β
 * @param stress the field's, or the stand-in for a notch without one
 * @param support n
 * @param roughness KR
 * @param design KWK
 * @param limit WK, under fully reversed load
 * @param plastic npl under this load alone
 * @param ceiling the largest amplitude that any life allows
 */
record PointStrength(
    Load load,
    NotchFactor factor,
    LocalStress stress,
    double support,
    double roughness,
    double design,
    double limit,
    double plastic,
    double ceiling) {

  /** f. */
  static double share(Load load) {
    return load == Load.TORSION ? FkmMaterial.SHEAR : 1;
  }

  /** The component that the load's mean and amplitude are taken in, over the nominal stress. */
  double leading() {
    return Math.abs(load == Load.TORSION ? stress.shear() : stress.meridional());
  }

  /**
   * The stress that is held against the strength, over the nominal one: the largest of each
   * component alone and of the normal ones together. Bending's shear comes a quarter turn later, so
   * it is never added.
   */
  double measure() {
    if (load == Load.TORSION) {
      return leading();
    }
    return Math.max(
        together(stress.meridional(), stress.hoop(), 0),
        Math.abs(stress.shear()) / FkmMaterial.SHEAR);
  }

  /** Kf, which only weights the roughness. */
  double notchFactor() {
    return Math.max(1, factor.kt() / support);
  }

  /** The largest of three utilisations and of their combination. */
  static double together(double x, double y, double t) {
    return Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.sqrt(x * x - x * y + y * y + t * t));
  }
}
