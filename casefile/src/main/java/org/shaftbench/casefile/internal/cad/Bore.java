package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.LeftOut.Kind;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.shaft.BoreStep;

/** The inner surface as segments can hold it: one diameter after another. */
final class Bore {
  /** A conical blind hole within these shares of the outer diameter is a centre hole. */
  private static final double CENTRE_WIDTH = 0.4;

  private static final double CENTRE_DEPTH = 1;

  /** Directions that differ by less, in radians, are one; so are radii, as a share. */
  private static final double TANGENT = 5e-3;

  /** From each x on. */
  private final NavigableMap<Double, Double> diameters = new TreeMap<>();

  /** The steps that are drawn with a radius, by their x. */
  private final NavigableMap<Double, BoreStep> rounded = new TreeMap<>();

  private final TurnedSection section;
  private final List<LeftOut> leftOut;
  private final DrawnSizes sizes;

  Bore(TurnedSection section, DrawnSizes sizes, List<LeftOut> leftOut) {
    this.section = section;
    this.sizes = sizes;
    this.leftOut = leftOut;
    diameters.put(Double.NEGATIVE_INFINITY, 0.0);
    List<Edge> hole = new ArrayList<>();
    for (Edge edge : innermost()) {
      if (!hole.isEmpty()
          && edge.from().x() > hole.get(hole.size() - 1).to().x() + section.tolerance()) {
        add(List.copyOf(hole));
        hole.clear();
      }
      hole.add(edge);
    }
    if (!hole.isEmpty()) {
      add(hole);
    }
  }

  double at(double x) {
    return Objects.requireNonNull(diameters.floorEntry(x)).getValue();
  }

  /** Where the diameter changes, between two positions. */
  List<Double> steps(double from, double to) {
    return diameters.subMap(from, false, to, false).keySet().stream()
        .filter(x -> at(x) != at(Math.nextDown(x)))
        .toList();
  }

  /** The shape of the step within a distance of x; null if there is none, or it is sharp. */
  @Nullable BoreStep shape(double x, double within) {
    return rounded.subMap(x - within, true, x + within, true).values().stream()
        .findFirst()
        .orElse(null);
  }

  /** Puts a step elsewhere, at the cost of any that it passes. */
  void move(double from, double to) {
    double after = at(Math.max(from, to));
    diameters.subMap(Math.min(from, to), true, Math.max(from, to), true).clear();
    rounded.subMap(Math.min(from, to), true, Math.max(from, to), true).clear();
    diameters.put(to, after);
  }

  /** The pieces nearest the axis, from left to right and without the faces. */
  private List<Edge> innermost() {
    List<Edge> edges =
        section.bore().stream()
            .filter(edge -> !edge.radial(section.tolerance()))
            .map(edge -> edge.from().x() < edge.to().x() ? edge : edge.reversed())
            .toList();
    double[] xs =
        edges.stream()
            .flatMapToDouble(edge -> DoubleStream.of(edge.from().x(), edge.to().x()))
            .sorted()
            .toArray();
    List<Edge> pieces = new ArrayList<>();
    for (int i = 1; i < xs.length; i++) {
      double from = xs[i - 1];
      double to = xs[i];
      if (to - from > section.tolerance()) {
        edges.stream()
            .filter(edge -> edge.from().x() <= from && edge.to().x() >= to)
            .map(
                edge ->
                    edge.part(
                        edge.where(point -> point.x() - from, 0, 1),
                        edge.where(point -> point.x() - to, 0, 1)))
            .min(Comparator.comparingDouble(piece -> piece.at(0.5).r()))
            .ifPresent(pieces::add);
      }
    }
    return pieces;
  }

  private void add(List<Edge> hole) {
    if (isCentreHole(hole)) {
      leftOut.add(LeftOut.of(Kind.HOLE, hole, "a centre hole"));
      return;
    }
    for (int first = 0; first < hole.size(); ) {
      int end = first + 1;
      while (!cylinder(hole.get(first))
          && end < hole.size()
          && !cylinder(hole.get(end))
          && joined(hole, end)) {
        end++;
      }
      diameters.put(
          sizes.length(hole.get(first).from().x()), sizes.length(2 * radius(hole, first, end)));
      first = end;
    }
    diameters.put(sizes.length(hole.get(hole.size() - 1).to().x()), 0.0);
  }

  /**
   * A corner or a chamfer counts to the larger cylinder that it touches, and a drill's point is
   * solid.
   */
  private double radius(List<Edge> hole, int first, int end) {
    List<Edge> run = hole.subList(first, end);
    if (cylinder(run.get(0))) {
      return run.get(0).at(0.5).r();
    }
    DoubleSummaryStatistics rs = Edge.range(run, Point::r);
    double beside =
        Math.max(
            joined(hole, first) ? run.get(0).from().r() : 0,
            joined(hole, end) ? hole.get(end).from().r() : 0);
    int wide = roundedInto(hole, first, end);
    if (wide >= 0) {
      return hole.get(wide).at(0.5).r();
    }
    if (Edge.extent(run) > 2 * rs.getMax() || beside == 0) {
      leftOut.add(
          LeftOut.of(
              Kind.BORE_CORNER,
              run,
              "the taper of the bore, which is taken at its largest diameter"));
      return rs.getMax();
    }
    boolean point = rs.getMin() <= section.tolerance();
    leftOut.add(
        LeftOut.of(
            Kind.BORE_CORNER,
            run,
            point
                ? "the point of the bore"
                : run.get(0).straight()
                    ? "a chamfer or cone in the bore"
                    : "a fillet in the bore"));
    return point ? 0 : beside;
  }

  /** The index of the cylinder that a run of edges meets in a rounded step; else −1. */
  private int roundedInto(List<Edge> hole, int first, int end) {
    List<Edge> run = hole.subList(first, end);
    boolean widening = run.get(0).from().r() < run.get(run.size() - 1).to().r();
    int wide = widening ? end : first - 1;
    return joined(hole, widening ? end : first)
            && cylinder(hole.get(wide))
            && round(
                widening ? Edge.mirrored(run) : run, joined(hole, widening ? first : end), widening)
        ? wide
        : -1;
  }

  /** Whether lines and hollow arcs of one radius run on smoothly from a cylinder. */
  private static boolean smooth(List<Edge> edges) {
    Edge arc = edges.get(0);
    return !arc.straight()
        && Math.abs(arc.heading(0)) < TANGENT
        && IntStream.range(1, edges.size())
            .allMatch(i -> Math.abs(edges.get(i - 1).turnTo(edges.get(i))) < TANGENT)
        && edges.stream()
            .allMatch(
                edge ->
                    edge.straight()
                        || (edge.sweep() < 0
                            && Math.abs(edge.radius() / arc.radius() - 1) < TANGENT));
  }

  /**
   * Takes down a fillet and its face, if the edges are no more than that. They leave the wider bore
   * to the right.
   *
   * @param meets whether they end on the narrower bore
   */
  private boolean round(List<Edge> edges, boolean meets, boolean mirrored) {
    Edge arc = edges.get(0);
    Edge last = edges.get(edges.size() - 1);
    List<Edge> lines = edges.stream().filter(Edge::straight).toList();
    boolean square = Math.abs(last.heading(1) + Math.PI / 2) < TANGENT;
    boolean pointed = last.to().r() <= section.tolerance() && !square;

    if (!smooth(edges) || !oneFace(edges) || !(square || meets || (pointed && last.straight()))) {
      return false;
    }
    double radius = sizes.length(arc.radius());
    double most = meets ? radius : sizes.length(2 * arc.from().r()) / 2;
    double face = lines.isEmpty() ? Shoulder.SQUARE : sizes.degrees(-lines.get(0).heading(0));
    if (pointed) {
      leftOut.add(
          LeftOut.of(
              Kind.BORE_CORNER,
              mirrored ? List.of(last.mirrored()) : List.of(last),
              "the sharp point of the bore, which is rounded like its corner"));
    }
    rounded.put(
        sizes.length(mirrored ? -last.to().x() : last.to().x()),
        new BoreStep(Math.min(radius, most), face));
    return true;
  }

  /** Only a blind hole's point is rounded beyond its face. */
  private boolean oneFace(List<Edge> edges) {
    Edge last = edges.get(edges.size() - 1);
    long lines = edges.stream().filter(Edge::straight).count();
    return lines == 0 || (lines == 1 && (last.straight() || last.to().r() <= section.tolerance()));
  }

  private boolean isCentreHole(List<Edge> hole) {
    DoubleSummaryStatistics xs = Edge.range(hole, Point::x);
    DoubleSummaryStatistics ends = Edge.range(section.outer(), Point::x);
    double outer = Edge.radiusAt(section.outer(), (xs.getMin() + xs.getMax()) / 2);
    boolean left = xs.getMin() <= ends.getMin() + section.tolerance();
    boolean right = xs.getMax() >= ends.getMax() - section.tolerance();
    return left != right
        && !cylinder(hole.get(left ? 0 : hole.size() - 1))
        && Edge.extent(hole) <= CENTRE_DEPTH * 2 * outer
        && Edge.range(hole, Point::r).getMax() <= CENTRE_WIDTH * outer;
  }

  /** Whether the piece at an index starts where the one before it ends. */
  private boolean joined(List<Edge> hole, int index) {
    return index > 0
        && index < hole.size()
        && hole.get(index - 1).to().distance(hole.get(index).from()) <= 2 * section.tolerance();
  }

  private boolean cylinder(Edge edge) {
    return edge.axial(section.tolerance());
  }
}
