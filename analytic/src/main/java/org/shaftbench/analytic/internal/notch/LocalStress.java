package org.shaftbench.analytic.internal.notch;

import org.jspecify.annotations.Nullable;

/**
 * One load's stress in the surface at a point, as signed factors on the nominal stress. In bending
 * the normal ones are those on the side in tension, and the shear is that a quarter turn on.
 *
 * @param gradient the relative one, in 1/mm, the section's own included; negative if it rises
 * @param area the surface that is stressed as highly, in mm²; see {@link StressedArea}
 * @param patch absent for a notch that runs round the shaft
 */
public record LocalStress(
    double meridional,
    double hoop,
    double shear,
    double gradient,
    double area,
    @Nullable Patch patch) {

  /**
   * What a point of a keyseat or a hole adds. Its normal stresses are the principal ones, and
   * torsion's shear is that of the same von Mises stress.
   *
   * @param principal the largest principal stress, over the nominal one
   * @param alignment how far torsion's stress lies along the other loads': 0 at right angles, as on
   *     a turned notch, and 1 where they simply add
   */
  public record Patch(double principal, double alignment) {}

  /** That of a notch that runs round the shaft. */
  public LocalStress(double meridional, double hoop, double shear, double gradient, double area) {
    this(meridional, hoop, shear, gradient, area, null);
  }

  /** The same on a nominal stress smaller by a factor, and a shape larger by another. */
  public LocalStress scaled(double stress, double size) {
    return new LocalStress(
        stress * meridional,
        stress * hoop,
        stress * shear,
        gradient / size,
        area * size * size,
        patch == null ? null : new Patch(stress * patch.principal, patch.alignment));
  }

  /** The square of a normal and a torsional equivalent stress together at this point. */
  public double together(double normal, double torsional) {
    return normal * normal
        + torsional * torsional
        + (patch == null ? 0 : 2 * patch.alignment * Math.abs(normal * torsional));
  }
}
