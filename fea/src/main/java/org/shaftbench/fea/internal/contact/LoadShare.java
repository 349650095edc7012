package org.shaftbench.fea.internal.contact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.model.Load;

/**
 * The part of the stress at a sample that one load makes, over that load's nominal stress.
 *
 * @param fall of the leading stress per mm of depth
 */
record LoadShare(double meridional, double hoop, double shear, double fall) {
  /**
   * From one state to another: bending is what varies round the shaft, and the others are the mean.
   */
  static LoadShare between(
      @Nullable ContourStress from, ContourStress to, int sample, Load load, double nominal) {
    double[][] series = new double[3][];
    Arrays.setAll(
        series,
        kind -> less(to.series(sample, kind), from == null ? null : from.series(sample, kind)));
    int leading = load == Load.TORSION ? ContourStress.SHEAR : ContourStress.MERIDIONAL;
    double[] fall =
        less(to.fall(sample)[leading], from == null ? null : from.fall(sample)[leading]);
    double[] meridional = series[ContourStress.MERIDIONAL];
    double[] hoop = series[ContourStress.HOOP];
    double[] shear = series[ContourStress.SHEAR];
    LoadShare share =
        switch (load) {
          case AXIAL -> new LoadShare(meridional[0], hoop[0], 0, fall[0]);
          case TORSION -> new LoadShare(0, 0, Math.abs(shear[0]), Math.signum(shear[0]) * fall[0]);
          case BENDING -> {
            ContourStress.Extremes peaks = to.extremes(meridional, leading);
            yield new LoadShare(
                peaks.halfRange(),
                swing(hoop, peaks),
                to.extremes(shear, ContourStress.SHEAR).halfRange(),
                swing(fall, peaks));
          }
        };
    return share.towards(
        new LoadShare(0, 0, 0, 0), 1 - 1 / (load == Load.AXIAL ? nominal : Math.abs(nominal)));
  }

  /** A share of the way to another. */
  LoadShare towards(LoadShare other, double share) {
    return new LoadShare(
        meridional + share * (other.meridional - meridional),
        hoop + share * (other.hoop - hoop),
        shear + share * (other.shear - shear),
        fall + share * (other.fall - fall));
  }

  LoadShare larger(LoadShare other) {
    return other.principal() > principal() ? other : this;
  }

  double principal() {
    return new SurfaceStress(meridional, hoop, shear).principal();
  }

  PointStress asFactors(Load load) {
    double leading = load == Load.TORSION ? shear : meridional;
    double vonMises =
        load == Load.TORSION ? shear : new SurfaceStress(meridional, hoop, shear).vonMises();
    return new PointStress(
        principal(), vonMises, meridional, hoop, shear, leading == 0 ? 0 : fall / leading);
  }

  private static double swing(double[] series, ContourStress.Extremes peaks) {
    int kind = ContourStress.MERIDIONAL;
    return (ContourStress.at(series, kind, peaks.highAt())
            - ContourStress.at(series, kind, peaks.lowAt()))
        / 2;
  }

  private static double[] less(double[] series, double @Nullable [] other) {
    double[] rest = series.clone();
    for (int term = 0; other != null && term < other.length; term++) {
      rest[term] -= other[term];
    }
    return rest;
  }
}
