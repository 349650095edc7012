package org.shaftbench.fea.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.SurfacePlace.Surface;

/** Measures along the outer or the inner surface of a region, and knows its fillets. */
public final class SurfacePath {
  /** A turn under this, in radians, is no corner. */
  private static final double SMOOTH = 1e-5;

  private static final int CURVATURES = 8;

  private final Surface surface;
  private final List<Span> spans;

  /** How far along the loop each curve starts. */
  private final double[] starts;

  private final int firstDrawn;
  private final double origin;
  private final List<Run> runs = new ArrayList<>();

  /** A fillet: tangent hollow curves, from the first to the last, with their largest radius. */
  public record Run(int first, int last, double radius) {}

  public SurfacePath(Region region, Surface surface) {
    this.surface = surface;
    spans = region.spans();
    starts = new double[spans.size() + 1];
    Set<String> names = surface == Surface.OUTER ? Regions.OUTER : Regions.INNER;
    for (Span span : spans) {
      starts[span.index() + 1] = starts[span.index()] + span.length();
      if (names.contains(span.boundary()) && span.curve().curvature(0.5) > 0) {
        addToRuns(span);
      }
    }
    Span first =
        spans.stream()
            .filter(span -> Regions.DRAWN.contains(span.boundary()))
            .findFirst()
            .orElseThrow();
    firstDrawn = first.index();
    // The inner surface ends the loop at the body's left end, and is measured from there.
    origin =
        surface == Surface.OUTER
            ? starts[firstDrawn]
            : starts[spans.size()] + spans.get(0).at(0).x() - first.at(0).x();
  }

  public List<Run> runs() {
    return runs;
  }

  /** 1 where distances grow along the loop, and −1 where against it. */
  int sense() {
    return surface == Surface.OUTER ? 1 : -1;
  }

  /** The place at a share of a span. */
  public SurfacePlace place(Span span, double share) {
    Point point = span.at(share);
    return new SurfacePlace(
        point.x(), 2 * point.r(), surface, sense() * (along(span, share) - origin));
  }

  /** The number of a span's curve, counted from the outline's first. */
  public int curve(Span span) {
    return span.index() - firstDrawn;
  }

  /** See {@link SurfaceSample#radius}. */
  double radius(Span span, double share) {
    double along = along(span, share);
    double nearest = Double.POSITIVE_INFINITY;
    double radius = Double.POSITIVE_INFINITY;
    for (Run run : runs) {
      if (span.index() >= run.first && span.index() <= run.last) {
        return run.radius;
      }
      double gap = Math.max(0, Math.max(starts[run.first] - along, along - starts[run.last + 1]));
      if (gap < nearest) {
        nearest = gap;
        radius = run.radius + gap;
      }
    }
    return radius;
  }

  private double along(Span span, double share) {
    return starts[span.index()] + span.curve().length(0, span.parameter(share));
  }

  private void addToRuns(Span span) {
    double radius = 0;
    for (int i = 0; i <= CURVATURES; i++) {
      radius = Math.max(radius, 1 / span.curve().curvature((double) i / CURVATURES));
    }
    int index = span.index();
    boolean continues =
        !runs.isEmpty()
            && runs.get(runs.size() - 1).last == index - 1
            && Math.abs(spans.get(index - 1).derivative(1).angleTo(span.derivative(0))) < SMOOTH;
    Run before = continues ? runs.remove(runs.size() - 1) : new Run(index, index, 0);
    runs.add(new Run(before.first, index, Math.max(before.radius, radius)));
  }
}
