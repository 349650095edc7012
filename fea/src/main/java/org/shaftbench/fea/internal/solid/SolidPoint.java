package org.shaftbench.fea.internal.solid;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.function.Function;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.solid.Mirror;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;

/**
 * A point of the free surface, with its stresses for nominal stresses of 1.
 *
 * @param normal out of the steel
 * @param along the first direction of its stresses: the shaft's axis as it lies in the surface, or
 *     y where the surface faces along that. The second is normal × along.
 * @param radius the smallest radius of concave curvature, in mm; infinite on a flat or convex
 *     surface
 * @param area the surface that it stands for, in mm²; 0 for a peak found between the other points
 * @param peak whether one load's principal or von Mises stress has a local peak here
 * @param inward how the stresses change into the depth, per mm
 */
public record SolidPoint(
    SpaceVector position,
    SpaceVector normal,
    SpaceVector along,
    double radius,
    double area,
    boolean peak,
    PerUnitLoad<PlaneStress> stress,
    PerUnitLoad<PlaneStress> inward) {
  /** The stress under a load, a moment being turned to give the largest principal stress here. */
  public PlaneStress stress(Load load) {
    return FactorMeasure.worst(load, stress, stress);
  }

  /** How fast that stress's principal value falls into the depth, over itself, in 1/mm. */
  public double gradient(Load load) {
    return -stress(load).relativeRate(FactorMeasure.worst(load, stress, inward));
  }

  /**
   * The degrees, within ±90, from y towards z of the fibre that the worst moment stretches most.
   */
  public double bendingDirection() {
    Point mix = stress.bendingY().worstMix(stress.bendingZ());
    return Math.toDegrees(Math.atan(mix.r() / mix.x()));
  }

  SolidPoint mirrored(Mirror mirror) {
    // A mirror turns normal × along round, and with it the shear.
    Function<PerUnitLoad<PlaneStress>, PerUnitLoad<PlaneStress>> image =
        all ->
            PerUnitLoad.of(
                load -> {
                  PlaneStress own = all.get(load);
                  return new PlaneStress(own.along(), own.across(), -own.shear())
                      .times(load.parity(mirror));
                });
    SpaceVector direction = mirror.reflect(along).times(mirror == Mirror.X ? -1 : 1);
    return new SolidPoint(
        mirror.reflect(position),
        mirror.reflect(normal),
        direction,
        radius,
        area,
        peak,
        image.apply(stress),
        image.apply(inward));
  }

  SolidPoint scaled(double factor) {
    return new SolidPoint(
        position.times(factor),
        normal,
        along,
        radius * factor,
        area * factor * factor,
        peak,
        stress,
        inward.map(rate -> rate.times(1 / factor)));
  }
}
