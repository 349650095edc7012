package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.cad.EdgeGraph.Link;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** The outer surface among the edges on one side of an axis, which lies along x. */
final class HalfOutline {
  /** A break under this share of the length is a gap in one outline, not the room between two. */
  private static final double BREAK = 0.02;

  /** Directions that differ by less, in radians, are told apart by how they bend. */
  private static final double TANGENT = 0.02;

  /** The dimensions that may share an extension line. */
  private static final int STACKED = 12;

  private final EdgeGraph graph;
  private final Precision precision;
  private final Set<Link> part;
  private final boolean closed;
  private final List<Link> path;

  private HalfOutline(EdgeGraph graph, Precision precision, Set<Link> part) {
    this.graph = graph;
    this.precision = precision;
    this.part = part;
    closed = closed(graph, part);
    path = withoutFaces(walk(closed ? withoutLooseEnds(part) : part));
    if (path.size() > FileLimits.PROFILE_POINTS) {
      throw new BadInput(
          "",
          "The outline has {} lines and arcs, over the limit of {}. Draw its curves as arcs.",
          path.size(),
          FileLimits.PROFILE_POINTS);
    }
  }

  /** The longest outline that lies mostly between two values of x. */
  static Optional<HalfOutline> find(List<Edge> edges, double from, double to, Precision precision) {
    EdgeGraph graph = new EdgeGraph(edges, precision.tight(), precision.gap());
    for (int round = 0, before = -1; round < STACKED && before != graph.links().size(); round++) {
      before = graph.links().size();
      boolean diameters = round == 0;
      graph.links().stream()
          .filter(link -> dimension(graph, link, diameters))
          .toList()
          .forEach(graph::remove);
    }
    List<Set<Link>> parts =
        graph.parts(graph.links()).stream().filter(part -> within(part, from, to)).toList();
    double longest = parts.stream().mapToDouble(HalfOutline::extent).max().orElse(0);
    return parts.stream()
        .filter(part -> extent(part) >= 0.7 * longest && extent(part) > precision.gap())
        .max(
            Comparator.<Set<Link>, Boolean>comparing(part -> closed(graph, part))
                .thenComparing(part -> part.size() > 1 && above(part, parts) == 0)
                .thenComparingInt(Set::size)
                .thenComparingDouble(part -> Edge.range(EdgeGraph.edges(part), Point::r).getMax()))
        .map(part -> new HalfOutline(graph, precision, part))
        .filter(found -> !found.path.isEmpty());
  }

  /** How many parts of several links, and of the same length, lie farther out: a bore has one. */
  private static long above(Set<Link> part, List<Set<Link>> parts) {
    double top = Edge.range(EdgeGraph.edges(part), Point::r).getMax();
    double length = extent(part);
    return parts.stream()
        .filter(
            other ->
                other.size() > 1
                    && Math.abs(extent(other) - length) < 1e-6 * length
                    && Edge.range(EdgeGraph.edges(other), Point::r).getMin() > top)
        .count();
  }

  EdgeGraph graph() {
    return graph;
  }

  List<Link> path() {
    return path;
  }

  List<Edge> edges() {
    return EdgeGraph.edges(path);
  }

  /** Whether it encloses an area, with the axis or by itself. */
  boolean closed() {
    return closed;
  }

  private static boolean closed(EdgeGraph graph, Set<Link> part) {
    return extent(graph.core(part)) >= 0.5 * extent(part);
  }

  double left() {
    return path.get(0).edge().from().x();
  }

  double right() {
    return path.get(path.size() - 1).edge().to().x();
  }

  double largestRadius() {
    return Edge.range(edges(), Point::r).getMax();
  }

  /** The widest gap that was closed between two of its edges. */
  double widestGap() {
    return IntStream.range(1, path.size())
        .mapToDouble(i -> path.get(i - 1).edge().to().distance(path.get(i).edge().from()))
        .max()
        .orElse(0);
  }

  /** How far its points may be from where they were meant. */
  double tolerance() {
    return Math.max(precision.rounding(), 1.5 * widestGap());
  }

  /** The cylinders beyond its ends that belong to some shape, as an extension line does not. */
  List<Edge> beyondEnds() {
    double top = 2 * largestRadius();
    Set<Link> beyond = new LinkedHashSet<>(graph.links());
    beyond.removeIf(
        link ->
            link.edge().at(0.5).x() > left() - precision.gap()
                && link.edge().at(0.5).x() < right() + precision.gap());
    return graph.parts(beyond).stream()
        .map(EdgeGraph::edges)
        .filter(shape -> !shape.stream().allMatch(edge -> edge.axial(precision.gap())))
        .flatMap(List::stream)
        .filter(edge -> edge.axial(precision.gap()) && edge.from().r() < top)
        .toList();
  }

  /** A free end at which the outline breaks off, although the drawing goes on. */
  Optional<Point> gap() {
    double near = BREAK * (right() - left());
    List<Edge> outer = edges();

    List<Integer> ends =
        EdgeGraph.nodesOf(part).stream()
            .filter(node -> graph.free(node) && !graph.onAxis(node))
            .toList();
    Predicate<Point> outside =
        point ->
            point.x() < left() - near
                || point.x() > right() + near
                || (point.r() > Edge.radiusAt(outer, point.x())
                    && outer.stream().allMatch(edge -> edge.distance(point) > precision.gap()));
    // With a gap in the outer surface, the way from end to end leads along the bore.
    List<Link> skipped =
        part.stream()
            .filter(
                link -> !link.edge().radial(precision.gap()) && outside.test(link.edge().at(0.5)))
            .toList();
    if (!closed
        && skipped.stream().mapToDouble(link -> extent(Set.of(link))).sum()
            > 0.5 * (right() - left())) {
      return ends.stream().map(graph::point).filter(outside).findFirst();
    }
    for (int other : EdgeGraph.nodesOf(graph.links())) {
      Link link = graph.at(other).get(0);
      if (!part.contains(link) && !link.edge().radial(precision.gap()) && goesOn(other, near)) {
        Optional<Point> end =
            ends.stream()
                .map(graph::point)
                .filter(point -> point.distance(graph.point(other)) < near)
                .findFirst();
        if (end.isPresent()) {
          return end;
        }
      }
    }
    return Optional.empty();
  }

  private boolean goesOn(int node, double near) {
    double x = graph.point(node).x();
    return (x < left() + near || x > right() - near)
        && graph
            .reach(List.of(node), (link, from) -> Math.abs(graph.point(from).x() - x) < 2 * near)
            .stream()
            .flatMap(link -> link.edge().samples())
            .anyMatch(point -> point.x() < left() - near || point.x() > right() + near);
  }

  private static double extent(Set<Link> part) {
    return Edge.extent(EdgeGraph.edges(part));
  }

  private static boolean within(Set<Link> part, double from, double to) {
    DoubleSummaryStatistics xs = Edge.range(EdgeGraph.edges(part), Point::x);
    double shared = Math.min(to, xs.getMax()) - Math.max(from, xs.getMin());
    boolean frame =
        xs.getMin() < from - BREAK * (to - from)
            && xs.getMax() > to + BREAK * (to - from)
            && part.stream().allMatch(link -> link.edge().straight())
            && Edge.range(EdgeGraph.edges(part), Point::r).getMax() > 0.2 * (to - from);
    return shared >= 0.5 * (xs.getMax() - xs.getMin()) && !frame;
  }

  /**
   * Whether a line ends on extension lines that run past it. That of a diameter ends on the axis.
   */
  private static boolean dimension(EdgeGraph graph, Link link, boolean diameters) {
    boolean start = extended(graph, link, link.start());
    boolean end = extended(graph, link, link.end());
    boolean halved = (start && graph.onAxis(link.end())) || (end && graph.onAxis(link.start()));
    return link.edge().straight() && ((start && end) || (diameters && halved));
  }

  private static boolean extended(EdgeGraph graph, Link link, int node) {
    List<Link> across =
        graph.at(node).stream()
            .limit(12)
            .filter(
                other ->
                    other.edge().straight()
                        && Math.abs(Math.cos(link.edge().turnTo(other.edge()))) < TANGENT)
            .toList();
    return across.size() == 2
        && across.stream().anyMatch(other -> runsOut(graph, other.leaving(node)));
  }

  /** Whether a line goes straight on to a free end, past nothing but arrowheads. */
  private static boolean runsOut(EdgeGraph graph, Link first) {
    Link link = first;
    for (int i = 0; i < STACKED; i++) {
      int node = link.end();
      Edge edge = link.edge();
      List<Link> onward =
          graph.at(node).stream()
              .limit(STACKED)
              .map(next -> next.leaving(node))
              .filter(
                  next ->
                      Math.abs(edge.turnTo(next.edge())) < TANGENT
                          || !graph.free(next.end())
                          || graph.onAxis(next.end()))
              .filter(next -> Math.abs(edge.turnTo(next.edge())) < Math.PI - TANGENT)
              .toList();
      if (onward.size() != 1
          || !onward.get(0).edge().straight()
          || Math.abs(edge.turnTo(onward.get(0).edge())) >= TANGENT) {
        return (graph.free(node) || (i > 0 && onward.isEmpty())) && !graph.onAxis(node);
      }
      link = onward.get(0);
    }
    return false;
  }

  /** From the left end to the right, always by the outermost turn, and back out of dead ends. */
  private List<Link> walk(Set<Link> links) {
    int start = end(links, -1);
    int goal = end(links, 1);
    Set<Integer> seen = new HashSet<>(Set.of(start));
    List<Link> way = new ArrayList<>();
    for (int here = start; here != goal; ) {
      double heading = way.isEmpty() ? Math.PI / 4 : way.get(way.size() - 1).edge().heading(1);
      int from = here;
      Optional<Link> next =
          graph.at(from).stream()
              .filter(link -> links.contains(link) && !seen.contains(link.other(from)))
              .map(link -> link.leaving(from))
              .max(Comparator.comparingDouble(link -> leftward(heading, link.edge())));
      if (next.isPresent()) {
        way.add(next.get());
        here = next.get().end();
        seen.add(here);
      } else if (way.isEmpty()) {
        return List.of();
      } else {
        here = way.remove(way.size() - 1).start();
      }
    }
    return way;
  }

  /** A loose end with an arc in it is no leader or extension line, but more of the outline. */
  private Set<Link> withoutLooseEnds(Set<Link> whole) {
    Set<Link> kept = graph.core(whole);
    Set<Link> loose = new LinkedHashSet<>(whole);
    loose.removeAll(kept);
    graph.parts(loose).stream()
        .filter(end -> end.stream().anyMatch(link -> !link.edge().straight()))
        .forEach(kept::addAll);
    return kept;
  }

  /** The way without its end faces. A line that stops short of one is drawn on to it. */
  private List<Link> withoutFaces(List<Link> way) {
    List<Link> rest = new ArrayList<>(way);
    for (int end = 0; end < 2; end++) {
      Collections.reverse(rest);
      rest.replaceAll(link -> link.leaving(link.end()));
      while (!rest.isEmpty() && rest.get(0).edge().radial(precision.gap())) {
        rest.remove(0);
      }
      if (!rest.isEmpty() && rest.get(0).edge().axial(precision.gap())) {
        Link first = rest.get(0);
        double x =
            graph.at(first.start()).stream()
                .map(Link::edge)
                .filter(edge -> edge.radial(precision.gap()))
                .mapToDouble(face -> face.at(0.5).x())
                .findFirst()
                .orElse(first.edge().from().x());
        rest.set(
            0,
            new Link(
                Edge.line(new Point(x, first.edge().from().r()), first.edge().to()),
                first.start(),
                first.end()));
      }
    }
    return rest;
  }

  /** Straight back is the last choice, whichever side rounding puts it on. */
  private static double leftward(double heading, Edge edge) {
    double turn = Math.IEEEremainder(edge.heading(0) - heading, 2 * Math.PI);
    return turn > Math.PI - TANGENT ? -Math.PI : turn + TANGENT * Math.signum(edge.sweep());
  }

  /** The outermost node at the left (−1) or right (1) end. */
  private int end(Set<Link> links, int side) {
    Set<Integer> nodes = EdgeGraph.nodesOf(links);
    double farthest =
        nodes.stream().mapToDouble(node -> side * graph.point(node).x()).max().orElseThrow();
    return nodes.stream()
        .filter(node -> side * graph.point(node).x() >= farthest - precision.rounding())
        .max(Comparator.comparingDouble(node -> graph.point(node).r()))
        .orElseThrow();
  }
}
