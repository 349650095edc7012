package org.shaftbench.design.internal.engine;

import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** Kt depends on proportions alone, so one solution serves a notch at every size. */
public final class Proportions {
  /** The low bits of a ratio that are rounded away, which leaves about 11 decimal digits. */
  private static final int NOISY_BITS = 16;

  private Proportions() {}

  /** The notch at a nominal diameter of 1, the same to the last bit whatever size it had. */
  static TurnedNotch of(TurnedNotch notch) {
    double diameter = notch.nominalDiameter();
    return (TurnedNotch) notch.withLengths((key, length) -> rounded(length / diameter));
  }

  /** The factors of the same shape with every length times the factor. */
  public static FeFactors scaled(FeFactors factors, double factor) {
    return new FeFactors(
        factors.loads().map(load -> scaled(load, factor)),
        factors.tolerance(),
        factors.history(),
        factors.scaledSurface(factor));
  }

  private static LoadFactors scaled(LoadFactors load, double factor) {
    LoadFactors.Bore bore = load.bore();
    LoadFactors.Inside inside = load.inside();
    return new LoadFactors(
        load.kt(),
        load.ktVonMises(),
        load.error(),
        scaled(load.peak(), factor),
        scaled(load.vonMisesPeak(), factor),
        load.gradient() / factor,
        bore == null ? null : new LoadFactors.Bore(bore.kt(), bore.ktVonMises(), bore.x() * factor),
        inside == null
            ? null
            : new LoadFactors.Inside(
                inside.kt(), inside.ktVonMises(), scaled(inside.peak(), factor)));
  }

  private static Peak scaled(Peak peak, double factor) {
    Point point = new Point(peak.point().x() * factor, peak.point().r() * factor);
    return new Peak(point, peak.slope(), peak.radius() * factor);
  }

  private static double rounded(double ratio) {
    long bits = Double.doubleToLongBits(ratio) + (1L << (NOISY_BITS - 1));
    return Double.longBitsToDouble(bits >> NOISY_BITS << NOISY_BITS);
  }
}
