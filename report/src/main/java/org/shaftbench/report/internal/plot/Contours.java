package org.shaftbench.report.internal.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Contours of a value that is linear over triangles. Each band is one outline, not a heap of
 * triangles, which keeps SVG small and free of seams.
 */
public final class Contours {
  private final List<Node> nodes = new ArrayList<>();
  private final List<int[]> triangles = new ArrayList<>();

  /** The directed sides that no neighbour has run the other way. */
  private final Set<Edge> rim = new HashSet<>();

  private record Node(double x, double y, double value) {}

  /**
   * A side; as a point of a contour, where the level crosses it, or a node if both ends are one.
   */
  private record Edge(int from, int to) {}

  /** Adds a node at a pixel, and gives its number. */
  public int node(double x, double y, double value) {
    nodes.add(new Node(x, y, value));
    return nodes.size() - 1;
  }

  /** Adds a triangle of nodes. All must turn the same way. */
  public void triangle(int a, int b, int c) {
    int[] corners = {a, b, c};
    triangles.add(corners);
    for (int i = 0; i < 3; i++) {
      if (!rim.remove(new Edge(corners[(i + 1) % 3], corners[i]))) {
        rim.add(new Edge(corners[i], corners[(i + 1) % 3]));
      }
    }
  }

  /** Paints the scale's bands, the lowest first. */
  public void fill(Canvas canvas, ColourScale scale) {
    List<Double> levels = scale.levels();
    for (int band = 0; band < levels.size() - 1; band++) {
      canvas.fill(above(band == 0 ? Double.NEGATIVE_INFINITY : levels.get(band)), scale.band(band));
    }
  }

  /** The area where the value is at least the level. */
  public Path2D above(double level) {
    Map<Edge, Deque<Edge>> links = crossings(level);
    for (Edge side : rim) {
      boolean starts = inside(side.from(), level);
      boolean ends = inside(side.to(), level);
      if (starts || ends) {
        link(
            links,
            starts ? new Edge(side.from(), side.from()) : new Edge(side.to(), side.from()),
            ends ? new Edge(side.to(), side.to()) : side);
      }
    }
    return chain(links, level);
  }

  /** Each crossed side is named from its node inside to its node outside. */
  private Map<Edge, Deque<Edge>> crossings(double level) {
    Map<Edge, Deque<Edge>> links = new LinkedHashMap<>();
    for (int[] corners : triangles) {
      Edge exit = null;
      Edge entry = null;
      for (int i = 0; i < 3; i++) {
        int from = corners[i];
        int to = corners[(i + 1) % 3];
        if (inside(from, level) && !inside(to, level)) {
          exit = new Edge(from, to);
        } else if (!inside(from, level) && inside(to, level)) {
          entry = new Edge(to, from);
        }
      }
      if (exit != null && entry != null) {
        link(links, exit, entry);
      }
    }
    return links;
  }

  private static void link(Map<Edge, Deque<Edge>> links, Edge from, Edge to) {
    links.computeIfAbsent(from, key -> new ArrayDeque<>(1)).add(to);
  }

  private Path2D chain(Map<Edge, Deque<Edge>> links, double level) {
    Path2D path = new Path2D.Double();
    for (Map.Entry<Edge, Deque<Edge>> start : links.entrySet()) {
      while (!start.getValue().isEmpty()) {
        List<Point2D> points = new ArrayList<>(List.of(point(start.getKey(), level)));
        Deque<Edge> onward = start.getValue();
        while (onward != null && !onward.isEmpty()) {
          Edge next = onward.remove();
          points.add(point(next, level));
          onward = links.get(next);
        }
        path.append(Polylines.thinned(points), false);
      }
    }
    return path;
  }

  private boolean inside(int node, double level) {
    return nodes.get(node).value() >= level;
  }

  private Point2D point(Edge edge, double level) {
    Node from = nodes.get(edge.from());
    Node to = nodes.get(edge.to());
    double share =
        edge.from() == edge.to() ? 0 : (level - from.value()) / (to.value() - from.value());
    return new Point2D.Double(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }
}
