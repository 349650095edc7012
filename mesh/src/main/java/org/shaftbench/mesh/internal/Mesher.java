package org.shaftbench.mesh.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.model.CalculationException;

/**
 * Meshes any outline: divides its boundary by curvature, triangulates that polygon, and adds points
 * until every triangle is well shaped. The same outline at any scale gets the same mesh.
 */
public final class Mesher {
  /** How often the boundary may be divided further before the outline is given up. */
  private static final int MAX_ATTEMPTS = 24;

  private Mesher() {}

  /**
   * A mesh that is fine at every fillet.
   *
   * @param fineness 1 suits elements of order 5; at 0.25 they are about a quarter of that size
   */
  public static Mesh mesh(Outline outline, double fineness) {
    return mesh(outline, fineness, -1, outline.curves().size());
  }

  /** A mesh that is fine on a range of the outline's curves, and coarser on their neighbours. */
  public static Mesh mesh(Outline outline, double fineness, int firstCurve, int lastCurve) {
    List<Span> pieces = Meridian.around(outline);
    return fill(Spacing.divide(pieces, new SizeRules(fineness, firstCurve, lastCurve)), fineness);
  }

  /** A new mesh of the same body, in which these boundary sides are halved. */
  public static Mesh refine(Mesh mesh, Collection<BoundarySide> sides, double fineness) {
    Set<Span> marked = new HashSet<>();
    sides.forEach(side -> marked.add(side.span()));
    return fill(halve(mesh.boundary().stream().map(BoundarySide::span).toList(), marked), fineness);
  }

  private static Mesh fill(List<Span> boundary, double fineness) {
    List<Span> spans = boundary;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Set<Span> tooCoarse = crossingChords(spans);
      if (tooCoarse.isEmpty()) {
        Triangulation triangulation = EarClipping.triangulate(spans);
        tooCoarse = new DelaunayRefinement(triangulation, fineness).run();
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
