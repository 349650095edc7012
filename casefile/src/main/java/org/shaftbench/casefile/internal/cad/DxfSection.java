package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.cad.InnerLines.View;
import org.shaftbench.casefile.internal.cad.LeftOut.Kind;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;

/**
 * Finds the turned part in a drawing: its axis, and the side of it that shows the whole outline.
 */
final class DxfSection {
  private final DxfDrawing drawing;
  private final Edge axis;
  private final Precision precision;

  /** The better first. A second is the other half of a whole view. */
  private final List<Side> sides = new ArrayList<>();

  private record Side(int sign, HalfOutline outline) {}

  private DxfSection(DxfDrawing drawing, List<Edge> visible, Edge axis) {
    this.drawing = drawing;
    this.axis = axis;
    precision = new Precision(axis.length());
    for (int sign : new int[] {1, -1}) {
      HalfOutline.find(half(visible, sign), 0, axis.length(), precision)
          .ifPresent(outline -> sides.add(new Side(sign, outline)));
    }
    if (sides.size() == 2) {
      compareSides(visible);
    }
  }

  static TurnedSection of(DxfDrawing drawing, ImportOptions options, Notes notes) {
    List<Edge> visible = drawing.edges(LineRole.VISIBLE);
    if (visible.isEmpty()) {
      throw drawing.layerNames().isEmpty()
          ? new BadInput(
              "",
              "The drawing's model space has no lines or arcs. Draw the shaft there, in the XY plane.")
          : new BadInput(
              "",
              "No continuous line lies on a layer that looks like an outline's. Name one with --layer: {}.",
              drawing.layerNames());
    }
    String named = options.axis();
    List<DxfSection> found =
        about(
            named == null
                ? DxfAxes.longest(drawing.edges(LineRole.CENTRE))
                : DxfAxes.named(named, drawing, visible),
            drawing,
            visible);
    if (found.isEmpty() && named == null) {
      found = about(List.of(DxfAxes.unmarked(visible)), drawing, visible);
      found.forEach(
          section ->
              notes.warn(
                  "axis-assumed",
                  "The drawing has no centre line, so the part is turned about {}. If that is wrong, give --axis.",
                  section.axisName()));
    }
    if (found.isEmpty()) {
      throw new BadInput(
          "",
          "No turned outline was found. Name its axis with --axis, or its layer with --layer: {}.",
          drawing.layerNames());
    }
    DxfSection first = found.get(0);
    if (found.stream()
        .anyMatch(other -> !first.differences(first.outline(), other.outline()).isEmpty())) {
      throw new BadInput(
          "",
          "The drawing shows different parts or views about several centre lines. Choose one: {}.",
          found.stream()
              .map(section -> "--axis " + section.axisName())
              .collect(Collectors.joining(" or ")));
    }
    return first.section(named != null, notes);
  }

  /** The outlines about those axes that are at least half as long as the first that has one. */
  private static List<DxfSection> about(List<Edge> axes, DxfDrawing drawing, List<Edge> visible) {
    List<DxfSection> found = new ArrayList<>();
    for (Edge axis : axes) {
      if (found.isEmpty() || axis.length() >= found.get(0).axis.length() / 2) {
        DxfSection section = new DxfSection(drawing, visible, axis);
        if (!section.sides.isEmpty() && section.turned()) {
          found.add(section);
        }
      }
    }
    return found;
  }

  /** The circles of an end view are no outline, nor is a shaft that lies askew to the line. */
  private boolean turned() {
    return outline().edges().stream().anyMatch(edge -> edge.axial(outline().tolerance()))
        || (outline().closed()
            && outline().edges().stream()
                .allMatch(edge -> edge.straight() && edge.from().r() > precision.gap()));
  }

  private HalfOutline outline() {
    return sides.get(0).outline();
  }

  private void compareSides(List<Edge> visible) {
    HalfOutline upper = sides.get(0).outline();
    HalfOutline lower = sides.get(1).outline();
    boolean whole =
        Math.abs(upper.left() - lower.left()) + Math.abs(upper.right() - lower.right())
                < 0.05 * axis.length()
            && Math.abs(Math.log(upper.largestRadius() / lower.largestRadius())) < 0.4
            && (upper.closed() == lower.closed()
                || Math.abs(upper.largestRadius() - lower.largestRadius()) <= precision.gap());
    if (!whole) {
      sides.sort(
          Comparator.<Side, Boolean>comparing(side -> side.outline().closed())
              .thenComparing(side -> side.outline().path().size() > 1)
              .thenComparingDouble(side -> side.outline().right() - side.outline().left()));
      sides.remove(0);
    } else if (lacks(upper, lower) && lacks(lower, upper)) {
      // Each half is cut somewhere, and only both together show the turned shape.
      List<Edge> both = new ArrayList<>(half(visible, 1));
      both.addAll(half(visible, -1));
      HalfOutline.find(both, 0, axis.length(), precision)
          .ifPresent(outline -> sides.add(0, new Side(0, outline)));
    } else if (lacks(upper, lower) || upper.gap().isPresent()) {
      Collections.reverse(sides);
    }
  }

  private boolean lacks(HalfOutline one, HalfOutline other) {
    List<Edge> edges = other.edges();
    return differences(one, other).stream()
        .map(edge -> edge.at(0.5))
        .anyMatch(point -> point.r() < Edge.radiusAt(edges, point.x() + other.left() - one.left()));
  }

  /** The edges of one outline that another lacks, with their left ends laid together. */
  private List<Edge> differences(HalfOutline one, HalfOutline other) {
    List<Edge> edges = other.edges();
    Point shift = new Point(other.left() - one.left(), 0);
    return one.edges().stream()
        .filter(
            own ->
                edges.stream()
                    .allMatch(edge -> edge.distance(own.at(0.5).plus(shift, 1)) > precision.gap()))
        .toList();
  }

  private TurnedSection section(boolean axisNamed, Notes notes) {
    HalfOutline outline = outline();
    Optional<Point> gap = outline.gap();
    if (gap.isPresent()) {
      throw new BadInput(
          "",
          "The outline breaks off at the drawing's point {}. Join its lines there; a gap is closed only up to {}.",
          drawn(gap.get()),
          Quantity.length(precision.gap()));
    }
    if (outline.widestGap() > 2 * precision.rounding()) {
      notes.warn(
          "gap-closed",
          "The outline's lines miss each other by up to {}, and were joined.",
          Quantity.length(outline.widestGap()));
    }
    List<LeftOut> leftOut = new ArrayList<>();
    for (Side other : sides.subList(1, sides.size())) {
      runs(differences(other.outline(), outline))
          .forEach(
              cut ->
                  leftOut.add(
                      LeftOut.of(
                          Kind.KEYSEAT,
                          cut,
                          "a keyseat or flat that only one half of the view shows")));
    }
    View view =
        sides.size() == 1 ? View.HALF_SECTION : drawing.hatched() ? View.SECTION : View.UNKNOWN;
    List<Edge> bore = new ArrayList<>();
    for (Side side : sides.subList(sides.size() == 3 ? 1 : 0, sides.size())) {
      InnerLines inner =
          new InnerLines(
              side.outline(), half(drawing.edges(LineRole.HIDDEN), side.sign()), view, precision);
      bore.addAll(inner.bore());
      leftOut.addAll(inner.leftOut());
      half(drawing.edges(LineRole.THREAD), side.sign()).stream()
          .filter(
              edge ->
                  edge.axial(precision.gap())
                      && edge.from().r() < Edge.radiusAt(outline.edges(), edge.at(0.5).x()))
          .forEach(edge -> leftOut.add(LeftOut.of(Kind.THREAD, List.of(edge), "a thread")));
    }
    List<Edge> beyond =
        outline.beyondEnds().stream()
            .filter(edge -> edge.at(0.5).x() > 0 && edge.at(0.5).x() < axis.length())
            .toList();
    if (!axisNamed
        && beyond.stream().mapToDouble(Edge::length).sum()
            > 0.2 * (outline.right() - outline.left())) {
      throw new BadInput(
          "",
          "The outline runs from the drawing's point {} to {}, but more is drawn along its axis. Join the parts, or give --axis {} to take this one alone.",
          drawn(outline.edges().get(0).from()),
          drawn(outline.edges().get(outline.edges().size() - 1).to()),
          axisName());
    }
    if (!beyond.isEmpty()) {
      leftOut.add(
          LeftOut.of(
              Kind.OTHER,
              beyond,
              "what is drawn along the axis beyond the outline's ends, which may be more of the shaft,"));
    }
    return new TurnedSection(
        outline.edges(), bore, leftOut, outline.tolerance(), drawing.exported());
  }

  /** The chains that some edges of an outline form. */
  private List<List<Edge>> runs(List<Edge> edges) {
    List<List<Edge>> runs = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      if (i == 0 || edges.get(i - 1).to().distance(edges.get(i).from()) > precision.gap()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(edges.get(i));
    }
    return runs;
  }

  /** What lies on one side of the axis, with x along it and r from it. */
  private List<Edge> half(List<Edge> edges, int sign) {
    List<Edge> half = new ArrayList<>();
    for (Edge edge : PlaneMap.scaling(1, sign).after(PlaneMap.onto(axis)).of(edges)) {
      List<Double> cuts = new ArrayList<>(List.of(0.0));
      int chords = edge.straight() ? 1 : 7;
      for (int i = 0; i < chords; i++) {
        if (edge.at(i / (double) chords).r() * edge.at((i + 1.0) / chords).r() < 0) {
          cuts.add(edge.where(Point::r, i / (double) chords, (i + 1.0) / chords));
        }
      }
      cuts.add(1.0);
      IntStream.range(1, cuts.size())
          .mapToObj(i -> edge.part(cuts.get(i - 1), cuts.get(i)))
          .filter(piece -> piece.at(0.5).r() > precision.gap() / 2)
          .forEach(half::add);
    }
    return half;
  }

  /** As {@code --axis} would name it. */
  private String axisName() {
    if (axis.axial(precision.tight())) {
      return "y=" + drawn(axis.from().r());
    }
    return axis.radial(precision.tight())
        ? "x=" + drawn(axis.from().x())
        : String.join(
            ",",
            drawn(axis.from().x()),
            drawn(axis.from().r()),
            drawn(axis.to().x()),
            drawn(axis.to().r()));
  }

  /** A point of the outline in the drawing's own coordinates. */
  private String drawn(Point point) {
    Point at =
        PlaneMap.moving(axis.from(), axis.heading(0))
            .of(new Point(point.x(), sides.get(0).sign() < 0 ? -point.r() : point.r()));
    return drawn(at.x()) + "," + drawn(at.r());
  }

  private String drawn(double mm) {
    return Numbers.significant(Math.rint(1e5 * mm / drawing.unit().millimetres()) / 1e5, 12);
  }
}
