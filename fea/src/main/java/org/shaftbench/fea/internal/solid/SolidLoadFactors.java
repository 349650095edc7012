package org.shaftbench.fea.internal.solid;

/**
 * The stress concentration under one load, on the gross section. Bending is in its worst direction.
 *
 * @param kt the peak principal stress over the nominal stress, which in torsion is a shear
 * @param ktVonMises the peak von Mises stress over the nominal von Mises stress
 * @param error the estimated relative error of both
 * @param peak where the principal stress peaks
 * @param vonMisesPeak where the von Mises stress peaks
 */
public record SolidLoadFactors(
    double kt, double ktVonMises, double error, SolidPoint peak, SolidPoint vonMisesPeak) {}
