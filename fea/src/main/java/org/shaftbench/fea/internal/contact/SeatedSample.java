package org.shaftbench.fea.internal.contact;

import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.PerLoad;

/**
 * One circle of the watched surface, with each load's stress as a factor on the nominal one.
 *
 * @param inside whether it lies in the bore
 * @param area of the surface that it stands for, in mm²
 * @param lockedStress the largest steady normal stress that is not the loads', in MPa: what the fit
 *     leaves, or what friction has locked in once the cycle has settled
 */
public record SeatedSample(
    String boundary,
    boolean inside,
    boolean fillet,
    Point point,
    double area,
    PerLoad<PointStress> loads,
    double lockedStress) {
  static SeatedSample of(Contour.Sample sample, PerLoad<PointStress> loads, double lockedStress) {
    return new SeatedSample(
        sample.side().span().boundary(),
        sample.inside(),
        sample.fillet(),
        sample.point(),
        sample.area(),
        loads,
        lockedStress);
  }
}
