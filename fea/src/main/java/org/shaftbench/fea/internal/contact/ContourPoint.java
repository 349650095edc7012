package org.shaftbench.fea.internal.contact;

import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * The stress at a point of the watched surface over a settled cycle, in MPa.
 *
 * @param boundary the name of the boundary that it lies on
 * @param inside whether that is the bore
 * @param angle round the shaft from y towards z, in radians. Under turning loads all angles fare
 *     alike, and one point at 0 stands for the whole ring.
 * @param radius of the meridian's curvature: positive in a fillet, infinite on a straight piece
 * @param area of the surface that the point stands for, in mm²
 * @param hoop its amplitude is negative where it falls as the meridional stress rises
 * @param assembly what the fit alone leaves; the means include it
 * @param gradient the fall of the meridional amplitude per mm of depth, over that amplitude; 0
 *     without one
 * @param shearGradient the same for the shear
 */
public record ContourPoint(
    String boundary,
    boolean inside,
    Point point,
    double angle,
    double radius,
    double area,
    Swing meridional,
    Swing hoop,
    Swing shear,
    SurfaceStress assembly,
    double gradient,
    double shearGradient) {
  /** Half the range of a stress, and the middle of that range. */
  public record Swing(double amplitude, double mean) {}
}
