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
 */
public record LoadFactors(
    double kt,
    double ktVonMises,
    double error,
    Peak peak,
    Peak vonMisesPeak,
    double gradient,
    @Nullable Bore bore) {
  /** The peak stresses in the bore over the same nominal stresses, and the principal one's x. */
  public record Bore(double kt, double ktVonMises, double x) {}
}
