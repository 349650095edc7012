package org.shaftbench.fea.internal.surface;

import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * The stresses on one circle of a surface.
 *
 * @param curve counts the curves clockwise from the outline's first, so the cylinder before is −1
 * @param radius for notch sensitivity: the largest radius of curvature of the fillet that it lies
 *     on; elsewhere that of the nearest fillet plus the distance to it; infinite if there is none
 * @param area of the surface that it stands for, in mm²
 */
public record SurfaceSample(
    SurfacePlace place, int curve, double radius, double area, PerLoad<PointStress> loads) {
  /** The same sample of a body with every length times the factor. */
  public SurfaceSample scaled(double factor) {
    return new SurfaceSample(
        place.scaled(factor),
        curve,
        radius * factor,
        area * factor * factor,
        loads.map(stress -> stress.scaled(factor)));
  }
}
