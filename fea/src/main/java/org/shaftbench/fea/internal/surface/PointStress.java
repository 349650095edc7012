package org.shaftbench.fea.internal.surface;

/**
 * One load's stress on a circle of the surface, as factors on the nominal stress. The components
 * are signed. In bending the two normal ones are those on the side in tension, and the shear is
 * that a quarter turn on.
 *
 * @param principal the largest magnitude round the circle
 * @param vonMises the largest round the circle, over the nominal von Mises stress
 * @param shear between the hoop and the direction in which the place's distance grows
 * @param gradient how fast the principal stress falls under the surface, over that stress, in 1/mm;
 *     negative where it rises. Its jump at a join of two curves is blurred over the sides there
 */
public record PointStress(
    double principal,
    double vonMises,
    double meridional,
    double hoop,
    double shear,
    double gradient) {
  PointStress scaled(double factor) {
    return new PointStress(principal, vonMises, meridional, hoop, shear, gradient / factor);
  }
}
