package org.shaftbench.fea.internal.notch;

import java.util.List;
import java.util.Optional;
import org.shaftbench.fea.internal.physics.FieldValue;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.Load;

/** The solution everywhere in the meridian, for a nominal stress of 1. Safe for many threads. */
public interface StressField {
  /** The mesh that it was solved on, with the plain cylinders at both ends. */
  Mesh mesh();

  /** The solution at a place in an element; see {@link Mesh#position}. */
  FieldValue at(Load load, int element, double u, double v);

  /** The solution at a point, if that lies in the steel. */
  default Optional<FieldValue> at(Load load, Point point) {
    return mesh().locate(point).map(place -> at(load, place.element(), place.u(), place.v()));
  }

  /** The stress along the whole outer surface, from left to right, closest where it varies most. */
  List<SurfacePoint> surface(Load load);
}
