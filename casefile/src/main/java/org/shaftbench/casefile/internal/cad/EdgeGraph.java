package org.shaftbench.casefile.internal.cad;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** Loose edges, joined where one ends on another or within a small gap of it. */
final class EdgeGraph {
  /** An edge between two nodes. Its own ends may miss them by a gap. */
  record Link(Edge edge, int start, int end) {
    Link leaving(int node) {
      return node == start ? this : new Link(edge.reversed(), other(start), start);
    }

    int other(int node) {
      return node == start ? end : start;
    }
  }

  private final List<Point> nodes = new ArrayList<>();
  private final Map<List<Long>, Integer> cells = new HashMap<>();
  private final Map<Integer, List<Link>> around = new HashMap<>();
  private final Set<Link> links = new LinkedHashSet<>();
  private final double tight;
  private final double gap;

  /** Ends within the tight distance are one point; a free end is also joined across the gap. */
  EdgeGraph(List<Edge> edges, double tight, double gap) {
    this.tight = tight;
    this.gap = gap;
    requireFew(edges.size(), CadLimits.EDGES);
    List<Link> loose =
        edges.stream().map(edge -> new Link(edge, node(edge.from()), node(edge.to()))).toList();
    fill(split(loose, IntStream.range(0, nodes.size()).boxed().toList(), tight));
    int[] joined = IntStream.range(0, nodes.size()).toArray();
    List<Integer> free = IntStream.range(0, nodes.size()).filter(this::free).boxed().toList();
    List<Integer> unjoined = new ArrayList<>();
    NavigableMap<Double, List<Integer>> byX =
        around.keySet().stream()
            .collect(
                Collectors.groupingBy(node -> point(node).x(), TreeMap::new, Collectors.toList()));
    for (int end : free) {
      if (!joinNear(end, byX, joined)) {
        unjoined.add(end);
      }
    }
    List<Link> closed =
        links.stream()
            .map(link -> new Link(link.edge, root(joined, link.start), root(joined, link.end)))
            .toList();
    fill(closed);
    // Free ends that met only each other may still lie just short of a third edge.
    free.stream()
        .collect(Collectors.groupingBy(end -> root(joined, end), Collectors.counting()))
        .forEach(
            (root, ends) -> {
              if (ends > 1 && ends >= at(root).size()) {
                unjoined.add(root);
              }
            });
    fill(split(List.copyOf(links), unjoined, gap));
  }

  Point point(int node) {
    return nodes.get(node);
  }

  List<Link> at(int node) {
    return around.getOrDefault(node, List.of());
  }

  Set<Link> links() {
    return links;
  }

  boolean free(int node) {
    return at(node).size() == 1;
  }

  boolean onAxis(int node) {
    return Math.abs(point(node).r()) <= gap;
  }

  static List<Edge> edges(Collection<Link> links) {
    return links.stream().map(Link::edge).toList();
  }

  void remove(Link link) {
    links.remove(link);
    for (int node : List.of(link.start, link.end)) {
      around.computeIfAbsent(node, key -> new ArrayList<>()).remove(link);
    }
  }

  /** The connected parts of some links. */
  List<Set<Link>> parts(Set<Link> among) {
    List<Set<Link>> parts = new ArrayList<>();
    Set<Link> seen = new HashSet<>();
    for (Link first : among) {
      if (!seen.contains(first)) {
        Set<Link> part = reach(List.of(first.start), (link, from) -> among.contains(link));
        seen.addAll(part);
        parts.add(part);
      }
    }
    return parts;
  }

  /** The links that can be reached from some nodes, by steps that pass a test at their start. */
  Set<Link> reach(Collection<Integer> starts, BiPredicate<Link, Integer> passable) {
    Set<Link> reached = new LinkedHashSet<>();
    Set<Integer> seen = new HashSet<>(starts);
    Deque<Integer> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      for (Link link : at(node)) {
        if (passable.test(link, node)) {
          reached.add(link);
          if (seen.add(link.other(node))) {
            waiting.add(link.other(node));
          }
        }
      }
    }
    return reached;
  }

  /**
   * What is left of a part without its loose ends: the links that enclose something with the axis.
   */
  Set<Link> core(Set<Link> part) {
    Set<Link> core = new LinkedHashSet<>(part);
    Deque<Integer> waiting = new ArrayDeque<>(nodesOf(part));
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      List<Link> left = at(node).stream().filter(core::contains).limit(2).toList();
      if (left.size() == 1 && !onAxis(node)) {
        core.remove(left.get(0));
        waiting.add(left.get(0).other(node));
      }
    }
    return core;
  }

  static Set<Integer> nodesOf(Collection<Link> links) {
    Set<Integer> nodes = new LinkedHashSet<>();
    links.forEach(link -> nodes.addAll(List.of(link.start, link.end)));
    return nodes;
  }

  private boolean joinNear(int end, NavigableMap<Double, List<Integer>> byX, int[] joined) {
    int own = at(end).get(0).other(end);
    Point here = point(end);
    double reach = Math.min(gap, here.distance(point(own)) / 2);
    boolean found = false;
    for (List<Integer> column :
        byX.subMap(here.x() - reach, true, here.x() + reach, true).values()) {
      for (int other : column) {
        if (other != end && point(other).distance(here) <= reach) {
          joined[root(joined, end)] = root(joined, other);
          found = true;
        }
      }
    }
    return found;
  }

  private static int root(int[] joined, int node) {
    int root = node;
    while (joined[root] != root) {
      joined[root] = joined[joined[root]];
      root = joined[root];
    }
    return root;
  }

  private int node(Point point) {
    long column = Math.round(point.x() / tight);
    long row = Math.round(point.r() / tight);
    for (int i = 0; i < 9; i++) {
      Integer near = cells.get(List.of(column + i % 3 - 1, row + i / 3 - 1));
      if (near != null) {
        return near;
      }
    }
    cells.put(List.of(column, row), nodes.size());
    nodes.add(point);
    return nodes.size() - 1;
  }

  /** The links, cut at each of these nodes that lies on them. */
  private List<Link> split(List<Link> whole, List<Integer> cutters, double reach) {
    List<Integer> sorted =
        cutters.stream().sorted(Comparator.comparingDouble(node -> point(node).x())).toList();
    double[] xs = sorted.stream().mapToDouble(node -> point(node).x()).toArray();
    double[] rs = sorted.stream().mapToDouble(node -> point(node).r()).toArray();
    List<Link> pieces = new ArrayList<>();
    for (Link link : whole) {
      Edge edge = link.edge;
      Point middle = edge.at(0.5);
      Point half =
          edge.straight()
              ? edge.to().minus(middle)
              : new Point(edge.length() / 2, edge.length() / 2);
      NavigableMap<Double, Integer> cuts = new TreeMap<>(Map.of(1.0, link.end));
      double band = edge.straight() ? reach * half.norm() : Double.POSITIVE_INFINITY;
      int found = Arrays.binarySearch(xs, middle.x() - Math.abs(half.x()) - reach);
      for (int i = found < 0 ? -found - 1 : found;
          i < xs.length && xs[i] <= middle.x() + Math.abs(half.x()) + reach;
          i++) {
        double off = (xs[i] - middle.x()) * half.r() - (rs[i] - middle.r()) * half.x();
        if (Math.abs(off) <= band
            && Math.abs(rs[i] - middle.r()) <= Math.abs(half.r()) + reach
            && cuts(link, sorted.get(i), reach)) {
          cuts.putIfAbsent(edge.nearest(point(sorted.get(i))), sorted.get(i));
        }
      }
      double from = 0;
      int start = link.start;
      for (Map.Entry<Double, Integer> cut : cuts.tailMap(0.0, false).entrySet()) {
        pieces.add(new Link(edge.part(from, cut.getKey()), start, cut.getValue()));
        from = cut.getKey();
        start = cut.getValue();
      }
      requireFew(pieces.size(), 5 * CadLimits.EDGES);
    }
    return pieces;
  }

  private boolean cuts(Link link, int node, double reach) {
    return node != link.start
        && node != link.end
        && link.edge.distance(point(node)) <= reach
        && at(node).stream().noneMatch(own -> own.edge.length() <= 2 * reach);
  }

  /** Takes these links, less those drawn twice or shrunk to a point. */
  private void fill(List<Link> all) {
    links.clear();
    around.clear();
    Set<List<Long>> seen = new HashSet<>();
    for (Link link : all) {
      Link rising = link.leaving(Math.min(link.start, link.end));
      if (link.start != link.end
          && seen.add(
              List.of(
                  (long) rising.start, (long) rising.end, Math.round(rising.edge.sweep() * 50)))) {
        links.add(link);
        around.computeIfAbsent(link.start, key -> new ArrayList<>()).add(link);
        around.computeIfAbsent(link.end, key -> new ArrayList<>()).add(link);
      }
    }
  }

  private static void requireFew(int count, int limit) {
    if (count > limit) {
      throw new BadInput(
          "",
          "The outline is sought among more than {} lines and arcs, which is the limit. Name its layer with --layer, or save it in a file of its own.",
          limit);
    }
  }
}
