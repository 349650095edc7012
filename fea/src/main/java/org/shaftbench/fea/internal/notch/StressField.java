package org.shaftbench.fea.internal.notch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.physics.FieldValue;
import org.shaftbench.fea.internal.surface.SideStress;
import org.shaftbench.fea.internal.surface.SideStress.Measure;
import org.shaftbench.fea.internal.surface.SideStress.Sampled;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** The solution everywhere in the meridian, for a nominal stress of 1. Safe for many threads. */
public record StressField(PerLoad<Displacement> solutions) {
  /** The mesh that it was solved on, with the plain cylinders at both ends. */
  public Mesh mesh() {
    return solutions.axial().space().nodes().mesh();
  }

  /** The solution at a place in an element; see {@link Mesh#position}. */
  public FieldValue at(Load load, int element, double u, double v) {
    return solutions.get(load).at(element, u, v);
  }

  /** The solution at a point, if that lies in the steel. */
  public Optional<FieldValue> at(Load load, Point point) {
    return mesh().locate(point).map(place -> at(load, place.element(), place.u(), place.v()));
  }

  /** The stress along the whole outer surface, from left to right, closest where it varies most. */
  public List<SurfacePoint> surface(Load load) {
    List<BoundarySide> outer =
        mesh().boundary().stream()
            .filter(side -> Regions.OUTER.contains(side.span().boundary()))
            .toList();
    List<SurfacePoint> points = new ArrayList<>();
    Span first = outer.get(0).span();
    boolean cylinder = first.boundary().equals(Regions.LEFT_CYLINDER);
    double start = cylinder ? -first.curve().length() : 0;
    for (BoundarySide side : outer) {
      Span span = side.span();
      SideStress stress =
          new SideStress(new Sampled(side), solutions.get(load), UnitLoads.vonMises(load));
      for (int i = points.isEmpty() ? 0 : 1; i <= SideStress.STEPS; i++) {
        double share = (double) i / SideStress.STEPS;
        points.add(
            new SurfacePoint(
                start + span.cut(0, share).length(),
                span.at(share),
                span.boundary(),
                span.index() - first.index() - (cylinder ? 1 : 0),
                stress.sample(Measure.PRINCIPAL, i),
                stress.sample(Measure.VON_MISES, i)));
      }
      start += span.length();
    }
    return points;
  }
}
