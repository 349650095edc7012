package org.shaftbench.fea.internal.notch;

import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.surface.Peak;

/**
 * The stress concentration under one load.
 *
 * @param kt the outer surface's peak principal stress over the nominal stress
 * @param ktVonMises its peak von Mises stress over the nominal von Mises stress
 * @param error the estimated relative error of both, and of the bore's factors
 * @param peak where the principal stress peaks
 * @param vonMisesPeak where the von Mises stress peaks
 * @param gradient how fast the principal stress falls under its peak, normal to the surface, over
 *     the peak stress, in 1/mm
 * @param bore the factors of the bore's surface, only where one is above the outer surface's
 * @param inside the factors of a shaped bore, however low they are
 */
public record LoadFactors(
    double kt,
    double ktVonMises,
    double error,
    Peak peak,
    Peak vonMisesPeak,
    double gradient,
    @Nullable Bore bore,
    @Nullable Inside inside) {
  /**
   * The peak stresses of the inner surface over the same nominal stresses, and the principal one's
   * place.
   */
  public record Inside(double kt, double ktVonMises, Peak peak) {}

  /** The factors of a body without a shaped bore. */
  public LoadFactors(
      double kt,
      double ktVonMises,
      double error,
      Peak peak,
      Peak vonMisesPeak,
      double gradient,
      @Nullable Bore bore) {
    this(kt, ktVonMises, error, peak, vonMisesPeak, gradient, bore, null);
  }

  /** The peak stresses in the bore over the same nominal stresses, and the principal one's x. */
  public record Bore(double kt, double ktVonMises, double x) {}
}
