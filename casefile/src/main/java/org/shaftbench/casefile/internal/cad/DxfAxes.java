package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shaftbench.casefile.internal.cad.EdgeGraph.Link;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** Finds the lines that a drawing's part may turn about. Each spans the part, or more. */
final class DxfAxes {
  private static final int MOST_TRIED = 6;

  /** The share of a part's edges that must have a mirror image in a whole view. */
  private static final double SYMMETRIC = 0.7;

  private static final String NUMBER = "\\s*([-+]?(?:\\d{1,12}\\.?\\d{0,20}|\\.\\d{1,20}))\\s*";
  private static final Pattern LEVEL = Pattern.compile("(?i)\\s*([xy])\\s*(?:=" + NUMBER + ")?");
  private static final Pattern POINTS =
      Pattern.compile(String.join(",", Collections.nCopies(4, NUMBER)));

  private DxfAxes() {}

  /** What {@code --axis} names. */
  static List<Edge> named(String axis, DxfDrawing drawing, List<Edge> visible) {
    double scale = drawing.unit().millimetres();
    Matcher level = LEVEL.matcher(axis);
    Matcher points = POINTS.matcher(axis);
    List<Edge> lines = List.of();
    if (level.matches()) {
      // A bare x is the x axis, which is y = 0.
      boolean alongX = level.group(1).equalsIgnoreCase("x") == (level.group(2) == null);
      double offset = level.group(2) == null ? 0 : scale * Double.parseDouble(level.group(2));
      lines =
          List.of(
              alongX
                  ? Edge.line(new Point(0, offset), new Point(1, offset))
                  : Edge.line(new Point(offset, 0), new Point(offset, 1)));
    } else if (points.matches()) {
      IntToDoubleFunction value = group -> scale * Double.parseDouble(points.group(group));
      lines =
          List.of(
              Edge.line(
                  new Point(value.applyAsDouble(1), value.applyAsDouble(2)),
                  new Point(value.applyAsDouble(3), value.applyAsDouble(4))));
    }
    List<Edge> axes =
        lines.isEmpty()
            ? longest(drawing.edges(stroke -> stroke.layer().equalsIgnoreCase(axis)))
            : lines.stream()
                .filter(line -> line.length() > 0)
                .map(line -> spanning(line, withoutFrame(visible)))
                .toList();
    if (axes.isEmpty()) {
      throw new BadInput(
          "--axis",
          "is {}, which names no line. Write y=0, x=25 or X1,Y1,X2,Y2, or choose a layer from: {}.",
          Names.quoted(axis),
          drawing.layerNames());
    }
    return axes;
  }

  /** The longest of some lines, with those that lie in line taken as one. */
  static List<Edge> longest(List<Edge> edges) {
    List<Edge> lines =
        new ArrayList<>(
            edges.stream()
                .filter(Edge::straight)
                .sorted(Comparator.comparingDouble(Edge::length).reversed())
                .toList());
    List<Edge> axes = new ArrayList<>();
    while (!lines.isEmpty() && axes.size() < MOST_TRIED) {
      Edge first = lines.get(0);
      PlaneMap onto = PlaneMap.onto(first);
      double near = 1e-4 * first.length();
      Predicate<Edge> inLine =
          line ->
              line.equals(first)
                  || line.samples().allMatch(point -> Math.abs(onto.of(point).r()) <= near);
      axes.add(spanning(rightwards(first), lines.stream().filter(inLine).toList()));
      lines.removeIf(inLine);
    }
    axes.sort(Comparator.comparingDouble(Edge::length).reversed());
    return axes;
  }

  /**
   * For a drawing without a centre line: a plain line through it, its line of symmetry, or y = 0.
   */
  static Edge unmarked(List<Edge> visible) {
    List<Edge> drawn = withoutFrame(visible);
    Edge level = Edge.line(new Point(0, 0), new Point(1, 0));
    Precision precision = new Precision(size(drawn));
    Edge longest =
        rightwards(
            visible.stream()
                .filter(Edge::straight)
                .sorted(Comparator.comparingDouble(Edge::length).reversed())
                .limit(50)
                .filter(
                    line ->
                        drawn.stream()
                            .anyMatch(edge -> edge.distance(line.at(0.5)) <= precision.gap()))
                .findFirst()
                .orElse(level));
    List<Edge> others =
        drawn.stream()
            .filter(
                edge -> edge.samples().anyMatch(point -> longest.distance(point) > precision.gap()))
            .toList();
    DoubleSummaryStatistics along =
        Edge.range(PlaneMap.onto(longest).of(largestPart(others)), Point::x);
    if (along.getMin() > precision.gap()
        && along.getMax() < longest.length() - precision.gap()
        && along.getMax() - along.getMin() > 0.6 * longest.length()) {
      return longest;
    }
    List<Edge> part = largestPart(drawn);
    Edge lengthwise = lengthwise(part).orElse(level);
    List<Edge> turned = PlaneMap.onto(lengthwise).of(part);
    DoubleSummaryStatistics across = Edge.range(turned, Point::r);
    boolean alongX = Math.abs(Math.sin(lengthwise.heading(0))) < 1e-4;
    DoubleSummaryStatistics ys = Edge.range(part, Point::r);
    boolean standsOnZero =
        alongX && Math.min(Math.abs(ys.getMin()), Math.abs(ys.getMax())) <= precision.gap();
    double middle = (across.getMin() + across.getMax()) / 2;
    if (across.getMax() - middle > precision.gap()
        && symmetry(turned, middle, precision) >= (standsOnZero ? 1 : SYMMETRIC)
        && (part.size() > 4 || ys.getMin() * ys.getMax() < 0)) {
      Point shift = Point.heading(lengthwise.heading(0) + Math.PI / 2);
      return spanning(
          Edge.line(lengthwise.from().plus(shift, middle), lengthwise.to().plus(shift, middle)),
          part);
    }
    // A slanted half section can only turn about its own straight side.
    boolean slanted = Math.abs(Math.sin(2 * lengthwise.heading(0))) > 1e-3;
    if (!alongX
        && lengthwise.length() >= Edge.extent(turned) - precision.gap()
        && (slanted || Math.abs(lengthwise.from().x()) <= precision.gap())) {
      return lengthwise;
    }
    return spanning(level, drawn);
  }

  /** The longest line of the direction in which most lines of a part run, by their length. */
  private static Optional<Edge> lengthwise(List<Edge> part) {
    List<Edge> lines =
        part.stream()
            .filter(Edge::straight)
            .sorted(Comparator.comparingDouble(Edge::length).reversed())
            .toList();
    return lines.stream()
        .limit(50)
        .max(
            Comparator.comparingDouble(
                line ->
                    Math.round(1e3 * Edge.extent(PlaneMap.onto(line).of(part)) / size(part))
                        / 1e3
                        * lines.stream()
                            .filter(other -> Math.abs(Math.sin(line.turnTo(other))) < 1e-3)
                            .mapToDouble(Edge::length)
                            .sum()))
        .map(DxfAxes::rightwards);
  }

  /** The share of the edges whose middle has an image in a level line. Hatching does not count. */
  private static double symmetry(List<Edge> edges, double level, Precision precision) {
    return edges.stream()
        .filter(edge -> !edge.straight() || edge.axial(precision.gap()))
        .limit(500)
        .map(edge -> edge.at(0.5))
        .map(point -> new Point(point.x(), 2 * level - point.r()))
        .mapToInt(
            image ->
                edges.stream().anyMatch(edge -> edge.distance(image) <= precision.gap()) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /**
   * The edges less a sheet's frames: parts of a sheet's proportions, with level and upright lines
   * only, around others.
   */
  private static List<Edge> withoutFrame(List<Edge> edges) {
    List<List<Edge>> parts = parts(edges);
    while (parts.size() > 1 && frames(parts.get(0), parts.get(1))) {
      parts.remove(0);
    }
    return parts.stream().flatMap(List::stream).toList();
  }

  private static boolean frames(List<Edge> part, List<Edge> next) {
    DoubleSummaryStatistics ys = Edge.range(part, Point::r);
    DoubleSummaryStatistics inner = Edge.range(next, Point::r);
    double aspect = Edge.extent(part) / (ys.getMax() - ys.getMin());
    return aspect > 0.6
        && aspect < 1.6
        && ys.getMin() < inner.getMin()
        && ys.getMax() > inner.getMax()
        && next.size() > 3
        && part.stream().allMatch(edge -> edge.axial(1e-3) || edge.radial(1e-3));
  }

  /** Of the parts about as large as the largest, the one with most edges: not a dimension line. */
  private static List<Edge> largestPart(List<Edge> edges) {
    List<List<Edge>> parts = parts(edges);
    return parts.stream()
        .filter(part -> size(part) >= 0.7 * size(parts.get(0)))
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** The connected parts, the largest first. */
  private static List<List<Edge>> parts(List<Edge> edges) {
    Precision precision = new Precision(size(edges));
    EdgeGraph graph = new EdgeGraph(edges, precision.tight(), precision.gap());
    Set<Link> links = graph.links();
    return graph.parts(links).stream()
        .map(EdgeGraph::edges)
        .map(part -> Map.entry(-size(part), part))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static double size(List<Edge> edges) {
    DoubleSummaryStatistics ys = Edge.range(edges, Point::r);
    return edges.isEmpty() ? 1 : Math.hypot(Edge.extent(edges), ys.getMax() - ys.getMin());
  }

  /** The line, made as long as some edges reach along it. */
  private static Edge spanning(Edge line, List<Edge> edges) {
    DoubleSummaryStatistics xs = Edge.range(PlaneMap.onto(line).of(edges), Point::x);
    return xs.getMax() > xs.getMin()
        ? line.part(xs.getMin() / line.length(), xs.getMax() / line.length())
        : line;
  }

  /** The line from left to right; an upright one from below. */
  private static Edge rightwards(Edge line) {
    Point along = Point.heading(line.heading(0));
    return (Math.abs(along.x()) > 1e-4 ? along.x() : along.r()) > 0 ? line : line.reversed();
  }
}
