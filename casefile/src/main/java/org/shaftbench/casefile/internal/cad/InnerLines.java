package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.casefile.internal.cad.EdgeGraph.Link;
import org.shaftbench.casefile.internal.cad.LeftOut.Kind;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.Quantity;

/** Sorts the edges inside an outline into its bore, and what is not turned. */
final class InnerLines {
  /** A thread's root lies beyond this share of the outer radius. */
  private static final double THREAD_ROOT = 0.65;

  private final HalfOutline half;
  private final List<Edge> outer;
  private final EdgeGraph graph;
  private final double gap;
  private final Set<Link> inside = new LinkedHashSet<>();
  private final Set<Integer> onSurface = new HashSet<>();
  private final Set<Link> bore = new LinkedHashSet<>();

  /** Whether the view is cut, so that all that leads from an end face to the axis is a hole. */
  enum View {
    HALF_SECTION,
    SECTION,
    UNKNOWN
  }

  /** The hidden edges are those of the same side of the axis. */
  InnerLines(HalfOutline half, List<Edge> hidden, View view, Precision precision) {
    this.half = half;
    outer = half.edges();
    gap = precision.gap();
    List<Edge> all = new ArrayList<>(EdgeGraph.edges(half.graph().links()));
    all.addAll(hidden);
    all.removeIf(edge -> !under(edge.at(0.5)));
    graph = new EdgeGraph(all, precision.tight(), gap);
    inside.addAll(graph.links());
    EdgeGraph.nodesOf(inside).stream()
        .filter(node -> !under(graph.point(node)))
        .forEach(onSurface::add);
    bore.addAll(between(atEnd(half.left()), atEnd(half.right()), Set.of()));
    // The line that ends a thread, unlike the bottom of a hole, runs out to the surface.
    Set<Link> rims = graph.reach(onSurface, (link, from) -> link.edge().radial(gap));
    List<Integer> axis = EdgeGraph.nodesOf(inside).stream().filter(graph::onAxis).toList();
    if (bore.isEmpty()) {
      for (Set<Link> hole :
          List.of(
              between(atEnd(half.left()), axis, rims), between(axis, atEnd(half.right()), rims))) {
        if (view == View.HALF_SECTION || drilled(hole, view == View.SECTION || !hidden.isEmpty())) {
          bore.addAll(hole);
        }
      }
      if (view == View.HALF_SECTION) {
        bore.addAll(between(axis, axis, rims));
      }
    }
  }

  List<Edge> bore() {
    return EdgeGraph.edges(bore);
  }

  /** What else is drawn inside. Slanted lines are hatching, and radial ones the edges of steps. */
  List<LeftOut> leftOut() {
    Set<Link> rest = new LinkedHashSet<>(inside);
    rest.removeIf(
        link -> bore.contains(link) || (link.edge().straight() && !link.edge().axial(gap)));
    return graph.parts(rest).stream().map(part -> named(EdgeGraph.edges(part))).toList();
  }

  private LeftOut named(List<Edge> edges) {
    double top = Edge.range(edges, Point::r).getMax();
    DoubleSummaryStatistics xs = Edge.range(edges, Point::x);
    boolean rounded = edges.stream().anyMatch(this::roundsAxis);
    if (edges.stream().allMatch(this::roundsAxis)) {
      return LeftOut.of(
          Kind.CROSS_HOLE, edges, "a cross hole of {}", Quantity.length(2 * edges.get(0).radius()));
    }
    if (rounded) {
      return LeftOut.of(Kind.KEYSEAT, edges, "a keyseat {} wide", Quantity.length(2 * top));
    }
    if (edges.stream().allMatch(Edge::straight)
        && top > THREAD_ROOT * Edge.radiusAt(outer, (xs.getMin() + xs.getMax()) / 2)) {
      return LeftOut.of(
          Kind.THREAD,
          edges,
          "a thread, or the floor of a keyseat or flat, at a diameter of {}",
          Quantity.length(2 * top));
    }
    boolean open = xs.getMin() < half.left() + gap || xs.getMax() > half.right() - gap;
    return open
        ? LeftOut.of(Kind.HOLE, edges, "a slot or hole {} wide", Quantity.length(2 * top))
        : LeftOut.of(Kind.OTHER, edges, "a keyseat, hole or other shape drawn inside the outline");
  }

  private boolean roundsAxis(Edge edge) {
    return !edge.straight() && Math.abs(edge.centre().r()) <= gap;
  }

  /** Seen from outside, a slot in the end or an open keyseat looks much like a blind hole. */
  private boolean drilled(Set<Link> hole, boolean cut) {
    List<Edge> edges = EdgeGraph.edges(hole);
    boolean pointed =
        hole.stream()
            .anyMatch(
                link ->
                    !link.edge().radial(gap)
                        && (graph.onAxis(link.start()) || graph.onAxis(link.end())));
    return edges.stream().noneMatch(this::roundsAxis)
        && (cut || pointed || Edge.extent(edges) > 4 * Edge.range(edges, Point::r).getMax());
  }

  /** The links on the ways from some nodes to others that never turn back or touch the surface. */
  private Set<Link> between(List<Integer> left, List<Integer> right, Set<Link> barred) {
    Set<Link> ways = onward(left, 1, barred);
    ways.retainAll(onward(right, -1, barred));
    ways.removeIf(link -> onSurface.contains(link.start()) || onSurface.contains(link.end()));
    return ways.stream().allMatch(link -> link.edge().radial(gap)) ? Set.of() : ways;
  }

  private Set<Link> onward(List<Integer> starts, int direction, Set<Link> barred) {
    Set<Integer> first = Set.copyOf(starts);
    return graph.reach(
        starts,
        (link, from) ->
            !onSurface.contains(from)
                && !barred.contains(link)
                && (first.contains(from) || !graph.onAxis(from))
                && (link.edge().radial(gap)
                    || direction * (graph.point(link.other(from)).x() - graph.point(from).x())
                        > 0));
  }

  private List<Integer> atEnd(double x) {
    return EdgeGraph.nodesOf(inside).stream()
        .filter(node -> Math.abs(graph.point(node).x() - x) <= gap)
        .toList();
  }

  /** Whether a point lies in the steel's outline or on an end face, clear of the outer surface. */
  private boolean under(Point point) {
    double x = Math.max(half.left() + gap, Math.min(half.right() - gap, point.x()));
    double top = Math.max(Edge.radiusAt(outer, x - gap), Edge.radiusAt(outer, x + gap));
    return Math.abs(x - point.x()) <= 2 * gap
        && point.r() < top
        && outer.stream().allMatch(edge -> edge.distance(point) > gap);
  }
}
