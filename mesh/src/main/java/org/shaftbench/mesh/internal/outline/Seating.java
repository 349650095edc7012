package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;

/**
 * A shaft and its hubs as regions. Each side of contact is a boundary of both, under the name that
 * {@link #name} gives it, so that both meshes have a vertex at its ends.
 */
public final class Seating {
  /** The name of a hub's outer surface. */
  public static final String RIM = "rim";

  private static final String HUB_SURFACE = "hub surface";

  /** The plain length beyond a hub, in the diameters of that end. */
  private static final double PLAIN_DIAMETERS = 1.6;

  /** A fillet is read no closer to an edge of contact than this share of its smallest radius. */
  private static final double MARGIN = 0.1;

  /** Any other surface keeps away by this share of the edge's radius. */
  private static final double PLAIN_MARGIN = 0.1;

  private static final int SAMPLES = 16;

  private final List<ContactSide> sides = new ArrayList<>();
  private final List<Point> edges = new ArrayList<>();
  private final List<Point> fillets = new ArrayList<>();
  private final List<Region> hubs = new ArrayList<>();
  private final Region shaft;
  private double margin = Double.POSITIVE_INFINITY;

  /**
   * Seats the rings on a region with two ends, which are moved out as far as the rings need.
   * Refuses a ring that has no seat, or cuts into the shaft or another ring, at "hubs[i]".
   */
  public Seating(Region bare, Set<String> watched, List<Ring> rings) {
    List<Span> spans = lengthened(bare.spans(), rings);
    List<Span> outer = outer(spans);
    outer.stream().filter(span -> watched.contains(span.boundary())).forEach(this::survey);
    List<ContactSide> stretches = Seats.find(outer.stream().map(Span::curve).toList(), rings);
    double bore = spans.get(0).at(0).r();
    for (int hub = 0; hub < rings.size(); hub++) {
      Ring ring = rings.get(hub);
      int own = hub;
      List<ContactSide> touching = stretches.stream().filter(side -> side.hub() == own).toList();
      List<Point> ends = ends(touching, Seats.SAME * ring.inner());
      double wall = Math.min(ring.outer() - ring.inner(), Math.abs(ring.inner() - bore));
      SeatSpacing spacing = new SeatSpacing(ring, wall, ends, this::toFillet);
      touching.forEach(stretch -> sides.addAll(spacing.divide(stretch)));
      edges.addAll(ends);
      hubs.add(region(ring, hub));
    }
    List<Boundary> loop = new ArrayList<>();
    spans.forEach(span -> cut(span.boundary(), span.role(), span.curve(), ContactSide::line, loop));
    shaft = new Region(loop);
  }

  /** The name of the boundary on the side of contact with this index. */
  public static String name(int side) {
    return "contact " + side;
  }

  /** The outer surface in a loop that starts with its left end: all up to the right end. */
  public static List<Span> outer(List<Span> loop) {
    return loop.stream()
        .dropWhile(span -> span.role() == Role.END)
        .takeWhile(span -> span.role() != Role.END)
        .toList();
  }

  public Region shaft() {
    return shaft;
  }

  public List<Region> hubs() {
    return Collections.unmodifiableList(hubs);
  }

  /** The sides of contact, hub by hub, each hub's in the order of the shaft's loop. */
  public List<ContactSide> sides() {
    return Collections.unmodifiableList(sides);
  }

  /** The distance from the nearest edge of contact. */
  public double toEdge(Point point) {
    return edges.stream().mapToDouble(point::distance).min().orElseThrow();
  }

  /** Whether a point is far enough from every edge of contact for its stress to mean something. */
  public boolean clearOfEdges(Point point, boolean onFillet) {
    for (Point edge : edges) {
      if (edge.distance(point)
          < (onFillet ? Math.min(margin, PLAIN_MARGIN * edge.r()) : PLAIN_MARGIN * edge.r())) {
        return false;
      }
    }
    return true;
  }

  /** The distance from the part of a watched fillet that is read; infinite if there is none. */
  public double toFillet(Point point) {
    double distance = Double.POSITIVE_INFINITY;
    for (Point fillet : fillets) {
      distance = Math.min(distance, fillet.distance(point));
    }
    return Math.max(margin, distance);
  }

  private void survey(Span span) {
    for (int i = 0; i <= SAMPLES; i++) {
      double curvature = span.curve().curvature((double) i / SAMPLES);
      if (curvature > 0) {
        fillets.add(span.at((double) i / SAMPLES));
        margin = Math.min(margin, MARGIN / curvature);
      }
    }
  }

  /** The ends of stretches that no other stretch continues. */
  private static List<Point> ends(List<ContactSide> stretches, double same) {
    List<Point> all =
        stretches.stream()
            .flatMap(side -> Stream.of(side.line().from(), side.line().to()))
            .toList();
    return all.stream()
        .filter(end -> all.stream().filter(other -> other.distance(end) < same).count() == 1)
        .toList();
  }

  private static List<Span> lengthened(List<Span> spans, List<Ring> rings) {
    List<Span> ends = spans.stream().filter(span -> span.role() == Role.END).toList();
    if (ends.size() != 2 || ends.get(0).index() != 0) {
      throw new IllegalArgumentException("A shaft with hubs needs two ends, the left one first");
    }
    Span left = ends.get(0);
    Span right = ends.get(1);
    double toLeft = 0;
    double toRight = 0;
    for (Ring ring : rings) {
      toLeft =
          Math.min(toLeft, ring.from() - PLAIN_DIAMETERS * 2 * left.at(1).r() - left.at(1).x());
      toRight =
          Math.max(toRight, ring.to() + PLAIN_DIAMETERS * 2 * right.at(0).r() - right.at(0).x());
    }
    List<Span> longer = new ArrayList<>(spans);
    move(longer, left.index(), toLeft);
    move(longer, right.index(), toRight);
    return longer;
  }

  /** Moves an end along the axis, and with it the cylinders that meet it. */
  private static void move(List<Span> spans, int end, double dx) {
    Curve moved = spans.get(end).curve().shifted(dx);
    int before = Math.floorMod(end - 1, spans.size());
    int after = (end + 1) % spans.size();
    replace(spans, before, new Line(spans.get(before).at(0), moved.at(0)));
    replace(spans, end, moved);
    replace(spans, after, new Line(moved.at(1), spans.get(after).at(1)));
  }

  private static void replace(List<Span> spans, int index, Curve curve) {
    Span old = spans.get(index);
    spans.set(index, new Span(old.boundary(), old.role(), index, curve, 0, 1));
  }

  private Region region(Ring ring, int hub) {
    List<Point> corners = ring.corners();
    List<Boundary> loop = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Line line = new Line(corners.get(i), corners.get((i + 1) % corners.size()));
      cut(
          i == 0 ? RIM : HUB_SURFACE,
          Role.FREE,
          line,
          side -> side.hub() == hub ? side.onHub() : null,
          loop);
    }
    return new Region(loop);
  }

  /** Adds a curve to a loop, with a boundary of its own for each side of contact on it. */
  private void cut(
      String name,
      Role role,
      Curve curve,
      Function<ContactSide, @Nullable Line> ofSide,
      List<Boundary> loop) {
    Point start = curve.at(0);
    Point end = curve.at(1);
    Map<Double, Map.Entry<String, Line>> found = new TreeMap<>();
    for (int i = 0; i < sides.size() && curve instanceof Line; i++) {
      Line line = ofSide.apply(sides.get(i));
      if (line != null && liesOn(line, start, end)) {
        found.put(line.from().distance(start), Map.entry(name(i), line));
      }
    }
    Point reached = start;
    for (Map.Entry<String, Line> side : found.values()) {
      Line line = side.getValue();
      if (!same(reached, line.from())) {
        loop.add(new Boundary(name, role, List.of(new Line(reached, line.from()))));
        reached = line.from();
      }
      Point to = same(line.to(), end) ? end : line.to();
      loop.add(new Boundary(side.getKey(), Role.FREE, List.of(new Line(reached, to))));
      reached = to;
    }
    if (!reached.equals(end)) {
      loop.add(new Boundary(name, role, List.of(found.isEmpty() ? curve : new Line(reached, end))));
    }
  }

  private static boolean same(Point a, Point b) {
    return a.distance(b) < 2 * Seats.SAME * a.r();
  }

  private static boolean liesOn(Line side, Point start, Point end) {
    Point chord = end.minus(start);
    Point middle = side.at(0.5);
    double share = middle.minus(start).dot(chord) / chord.dot(chord);
    return share > 0
        && share < 1
        && same(middle, start.plus(chord, share))
        && side.derivative(0).dot(chord) > side.length() * chord.norm() / 2;
  }
}
