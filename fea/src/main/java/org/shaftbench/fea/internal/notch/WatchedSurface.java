package org.shaftbench.fea.internal.notch;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.surface.SideStress.Sampled;
import org.shaftbench.fea.internal.surface.SurfacePath;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.internal.SurfacePlace.Surface;

/** The free sides of one surface of a mesh on which peaks are sought, in the order of the loop. */
record WatchedSurface(SurfacePath path, List<Sampled> sides) {
  /** A blind hole's bottom is read up to this share of a side from the axis, where 1/r fails. */
  private static final double OFF_AXIS = 1e-6;

  /** The outer surface, and the inner one if there is a bore. */
  static List<WatchedSurface> of(Mesh mesh, FeProblem problem) {
    List<Sampled> outer = new ArrayList<>();
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (BoundarySide side : mesh.boundary()) {
      Span span = side.span();
      if (problem.watchesOutside(span)) {
        outer.add(new Sampled(side));
        left = Math.min(left, span.at(0).x());
        right = Math.max(right, span.at(1).x());
      }
    }
    List<Sampled> bore = new ArrayList<>();
    for (BoundarySide side : mesh.boundary()) {
      Span span = side.span();
      if (Regions.INNER.contains(span.boundary())) {
        double from = span.at(0).r() < OFF_AXIS * span.length() ? OFF_AXIS : 0;
        double to = span.at(1).r() < OFF_AXIS * span.length() ? 1 - OFF_AXIS : 1;
        if (!problem.watches(span)) {
          // Only the bore under the watched curves is theirs; the rest is their neighbours'.
          double start = span.at(0).x();
          double length = start - span.at(1).x();
          from = Math.max(from, Math.min((start - right) / length, (start - left) / length));
          to = Math.min(to, Math.max((start - right) / length, (start - left) / length));
        }
        if (from < to) {
          bore.add(new Sampled(side, from, to));
        }
      }
    }
    WatchedSurface outside =
        new WatchedSurface(new SurfacePath(problem.region(), Surface.OUTER), outer);
    return bore.isEmpty()
        ? List.of(outside)
        : List.of(
            outside, new WatchedSurface(new SurfacePath(problem.region(), Surface.INNER), bore));
  }
}
