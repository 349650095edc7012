package org.shaftbench.analytic.internal.notch;

/**
 * One load's stress in the surface at a point, as signed factors on the nominal stress. In bending
 * the normal ones are those on the side in tension, and the shear is that a quarter turn on.
 *
 * @param gradient the relative one, in 1/mm, the section's own included; negative if it rises
 * @param area the surface that is stressed as highly, in mm²; see {@link StressedArea}
 */
public record LocalStress(
    double meridional, double hoop, double shear, double gradient, double area) {}
