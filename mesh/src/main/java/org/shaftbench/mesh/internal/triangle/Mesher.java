package org.shaftbench.mesh.internal.triangle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Crossings;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.CalculationException;

/**
 * Meshes any region: divides its boundary by curvature, triangulates that polygon, and adds points
 * until every triangle is well shaped. The same region at any scale gets the same mesh.
 */
public final class Mesher {
  /** How often the boundary may be divided further before the outline is given up. */
  private static final int MAX_ATTEMPTS = 24;

  private final Region region;
  private final SizeRules rules;

  /**
   * Makes meshes that are fine on the watched boundaries, and coarser on the others.
   *
   * @param fineness 1 suits elements of order 6; at 0.25 they are about a quarter of that size
   */
  public Mesher(Region region, Set<String> watched, double fineness) {
    this(region, new SizeRules(fineness, watched, false));
  }

  private Mesher(Region region, SizeRules rules) {
    this.region = region;
    this.rules = rules;
  }

  /**
   * A mesher that adds fewer points, and then evens the triangles out. That lowers the error of a
   * peak on a free surface, but can raise that of the stress under a hub's edge.
   */
  public Mesher smoothed() {
    return new Mesher(region, new SizeRules(rules.fineness(), rules.watched(), true));
  }

  /** The starting mesh. */
  public Mesh mesh() {
    return fill(Spacing.divide(region.spans(), rules));
  }

  /** A new mesh of the same body, in which these boundary sides are halved. */
  public Mesh refine(Mesh mesh, Collection<BoundarySide> sides) {
    Set<Span> marked = new HashSet<>();
    sides.forEach(side -> marked.add(side.span()));
    return fill(halve(mesh.boundary().stream().map(BoundarySide::span).toList(), marked));
  }

  /** Whether a side lies where the mesh was made fine for a peak. */
  public boolean mayHoldPeak(BoundarySide side) {
    return rules.mayHoldPeak(side.span());
  }

  private Mesh fill(List<Span> boundary) {
    List<Span> spans = boundary;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Set<Span> tooCoarse = crossingChords(spans);
      if (tooCoarse.isEmpty()) {
        Triangulation triangulation = EarClipping.triangulate(spans);
        tooCoarse = new DelaunayRefinement(triangulation, rules).run();
        if (tooCoarse.isEmpty() && rules.smoothed()) {
          new Smoothing(triangulation, rules).run();
        }
        Mesh mesh = triangulation.toMesh();
        if (tooCoarse.isEmpty()) {
          return mesh;
        }
        spans = mesh.boundary().stream().map(BoundarySide::span).toList();
      }
      spans = halve(spans, tooCoarse);
    }
    throw new CalculationException(
        "The outline could not be meshed, since it all but touches itself. Widen its narrowest"
            + " gap or wall.");
  }

  /** In a thin wall or a narrow gap, the chord of a curve may cross the far side. */
  private static Set<Span> crossingChords(List<Span> spans) {
    List<Point> polyline = new ArrayList<>();
    spans.forEach(span -> polyline.add(span.at(0)));
    polyline.add(polyline.get(0));
    Set<Span> crossing = new HashSet<>();
    for (int[] pair : Crossings.ofPolyline(polyline)) {
      if (pair[1] - pair[0] < spans.size() - 1) {
        crossing.add(spans.get(pair[0]));
        crossing.add(spans.get(pair[1]));
      }
    }
    return crossing;
  }

  private static List<Span> halve(List<Span> spans, Set<Span> marked) {
    List<Span> finer = new ArrayList<>();
    for (Span span : spans) {
      if (marked.contains(span)) {
        finer.add(span.cut(0, 0.5));
        finer.add(span.cut(0.5, 1));
      } else {
        finer.add(span);
      }
    }
    return finer;
  }
}
