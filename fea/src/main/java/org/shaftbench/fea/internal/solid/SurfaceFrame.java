package org.shaftbench.fea.internal.solid;

import java.util.function.Function;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/**
 * The directions at a point of a face.
 *
 * @param normal out of the steel
 * @param along the shaft's axis as it lies in the surface, or y where the surface faces along it
 * @param area that of the surface over that of the unit square
 */
record SurfaceFrame(
    CubeField.Value position,
    int side,
    SpaceVector normal,
    SpaceVector along,
    SpaceVector across,
    double area) {
  static SurfaceFrame of(CubeField.Value position, int side) {
    SpaceVector product =
        position.slope((side / 2 + 1) % 3).cross(position.slope((side / 2 + 2) % 3));
    double area = product.norm();
    SpaceVector normal = product.times((side % 2 == 0 ? -1 : 1) / area);
    SpaceVector guide =
        Math.abs(normal.x()) < 1 - 1e-6 ? new SpaceVector(1, 0, 0) : new SpaceVector(0, 1, 0);
    SpaceVector along = guide.plus(normal, -guide.dot(normal)).unit();
    return new SurfaceFrame(position, side, normal, along, normal.cross(along), area);
  }

  /** The step in the cube's coordinates that moves by a vector. */
  SpaceVector step(SpaceVector vector) {
    return new SpaceVector(
        position.gradient(0).dot(vector),
        position.gradient(1).dot(vector),
        position.gradient(2).dot(vector));
  }

  /** The plane stress of a free surface, which needs no derivative into the depth. */
  PerUnitLoad<PlaneStress> stress(
      Function<UnitLoad, CubeField.Value> displacement, Elasticity steel) {
    SpaceVector first = step(along);
    SpaceVector second = step(across);
    double stiffness = 1 / (1 - steel.poisson() * steel.poisson());
    return PerUnitLoad.of(
        load -> {
          SpaceVector a = rate(displacement.apply(load), first);
          SpaceVector b = rate(displacement.apply(load), second);
          return new PlaneStress(
              stiffness * (a.dot(along) + steel.poisson() * b.dot(across)),
              stiffness * (b.dot(across) + steel.poisson() * a.dot(along)),
              steel.mu() * (a.dot(across) + b.dot(along)));
        });
  }

  /** The derivative of a field along a step in the cube. */
  static SpaceVector rate(CubeField.Value field, SpaceVector step) {
    return field.du().times(step.x()).plus(field.dv(), step.y()).plus(field.dw(), step.z());
  }
}
