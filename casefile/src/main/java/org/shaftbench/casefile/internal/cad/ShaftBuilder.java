package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Treatment;

/** Makes a shaft's segments of a section, with a further one wherever the bore steps. */
final class ShaftBuilder {
  /** The shortest segment, in mm. */
  private static final double SHORTEST = 2e-3;

  /** The diameters that a case takes, and that above which a unit is likely wrong, in mm. */
  private static final double SMALLEST = 0.1;

  private static final double LARGEST = 20_000;
  private static final double UNUSUAL = 3_000;

  private final DrawnSizes sizes;
  private final List<LeftOut> leftOut = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final List<SharpCorner> sharp = new ArrayList<>();
  private final Map<Integer, Double> sharpFaces = new HashMap<>();
  private final Segmentation outline;
  private final List<Edge> outer;
  private final Bore bore;
  private final double length;

  private ShaftBuilder(TurnedSection drawn, Notes notes) {
    sizes = new DrawnSizes(notes.units());
    double left = drawn.outer().get(0).from().x();
    PlaneMap fromLeft = PlaneMap.moving(new Point(-left, 0), 0);
    TurnedSection section =
        new TurnedSection(
            fromLeft.of(drawn.outer()),
            fromLeft.of(drawn.bore()),
            List.of(),
            drawn.tolerance(),
            drawn.keepChamfers());
    requirePlausible(2 * Edge.range(section.outer(), Point::r).getMax(), notes);
    drawn
        .leftOut()
        .forEach(
            thing ->
                leftOut.add(
                    new LeftOut(
                        thing.kind(), thing.from() - left, thing.to() - left, thing.what())));
    outer =
        Chamfers.squared(
            Corners.squared(section.outer(), section.tolerance(), sizes),
            section.keepChamfers(),
            leftOut);
    outline = new Segmentation(outer, new NotchShapes(sizes, section.tolerance()));
    length = sizes.length(outer.get(outer.size() - 1).to().x());
    bore = new Bore(section, sizes, leftOut);
    for (double x : bore.steps(section.tolerance(), length - section.tolerance())) {
      clearOfNotches(x, section.tolerance(), notes);
      if (bore.shape(x, 0) == null) {
        leftOut.add(
            new LeftOut(
                LeftOut.Kind.BORE_CORNER, x, x, Message.of("the notch at the bore's step")));
      }
    }
    for (int i = 0; i < outline.stretches().size(); i++) {
      add(i, section.tolerance());
    }
  }

  /** The notes are in the units that the case is to have. */
  static ImportedShaft build(TurnedSection section, String title, Notes notes) {
    ShaftBuilder shaft = new ShaftBuilder(section, notes);
    List<DrawnGroove> grooves = List.copyOf(shaft.outline.grooves());
    for (int i = 0; i < grooves.size(); i++) {
      if (grooves.get(i).radius() == 0) {
        shaft.sharp.add(
            new SharpCorner(
                "shaft.features[" + i + "].radius",
                -1,
                grooves.get(i).at(),
                grooves.get(i).smallDiameter()));
      }
    }
    shaft.sharp.sort(Comparator.comparingDouble(SharpCorner::at));
    List<LeftOut> leftOut = shaft.distinctLeftOut();
    Document document =
        new ShaftDocument(notes.units())
            .of(title, shaft.segments, shaft.sharpFaces, grooves, leftOut);
    return new ImportedShaft(
        document,
        notes.units(),
        List.copyOf(shaft.segments),
        grooves,
        leftOut,
        List.copyOf(shaft.sharp),
        notes.warnings());
  }

  /** From left to right. Both halves of a view show most things. */
  private List<LeftOut> distinctLeftOut() {
    List<LeftOut> distinct = new ArrayList<>();
    for (LeftOut thing :
        leftOut.stream().sorted(Comparator.comparingDouble(LeftOut::from)).toList()) {
      if (distinct.stream()
          .noneMatch(
              known ->
                  known.kind() == thing.kind()
                      && Math.abs(known.from() - thing.from()) + Math.abs(known.to() - thing.to())
                          < 0.01 * (thing.to() - thing.from()) + SHORTEST)) {
        distinct.add(
            new LeftOut(
                thing.kind(), sizes.length(thing.from()), sizes.length(thing.to()), thing.what()));
      }
    }
    return List.copyOf(distinct);
  }

  private static void requirePlausible(double diameter, Notes notes) {
    if (!(diameter >= SMALLEST && diameter <= LARGEST)) {
      throw new BadInput(
          "",
          "The part's largest diameter comes to {}, which no shaft has. Name the file's unit with --drawing-units.",
          Quantity.length(diameter));
    }
    if (diameter > UNUSUAL || diameter < 10 * SMALLEST) {
      notes.warn(
          "unit-slip",
          "The part's largest diameter comes to {}. If that is wrong, name the file's unit with --drawing-units.",
          Quantity.length(diameter));
    }
  }

  /** No sharp step can lie under a notch. The larger bore is carried through it, if it fits. */
  private void clearOfNotches(double x, double tolerance, Notes notes) {
    boolean atStep =
        IntStream.range(0, outline.stretches().size())
            .anyMatch(i -> Math.abs(end(i) - x) <= tolerance);
    for (DoubleSummaryStatistics notch : outline.notches()) {
      if (!atStep && x > notch.getMin() - SHORTEST && x < notch.getMax() + SHORTEST) {
        double before = bore.at(Math.nextDown(x));
        double[] edges = {notch.getMin() - SHORTEST, notch.getMax() + SHORTEST};
        double wall =
            2
                * IntStream.rangeClosed(0, 16)
                    .mapToDouble(
                        i -> Edge.radiusAt(outer, edges[0] + (edges[1] - edges[0]) * i / 16))
                    .min()
                    .orElseThrow();
        if (bore.shape(x, 0) != null && Math.max(before, bore.at(x)) < wall) {
          return;
        }
        double to =
            sizes.length(
                edges[(before > bore.at(x)) == (Math.max(before, bore.at(x)) < wall) ? 1 : 0]);
        bore.move(x, to);
        notes.warn(
            "bore-moved",
            "The bore steps at x = {}, under a notch, where no segment can end. The step was moved to {}.",
            Quantity.length(x),
            Quantity.length(to));
        return;
      }
    }
  }

  private double end(int stretch) {
    DrawnStep step = stretch < 0 ? null : outline.stretches().get(stretch).step();
    return step != null ? sizes.length(step.at()) : stretch < 0 ? 0 : length;
  }

  private void add(int index, double tolerance) {
    DrawnStep step = outline.stretches().get(index).step();
    double from = end(index - 1);
    double to = end(index);
    if (to - from < SHORTEST / 2) {
      throw new BadInput(
          "",
          "The notches at x = {} leave no segment between them. Check the outline there.",
          Quantity.length(from));
    }
    double first =
        index > 0 && level(index - 1)
            ? segments.get(segments.size() - 1).endDiameter()
            : diameter(index, from);
    double last =
        level(index) && outline.stretches().get(index + 1).surface().axial(Edge.SQUARE)
            ? diameter(index + 1, to)
            : diameter(index, to);
    List<Double> xs = new ArrayList<>(List.of(from));
    double margin = Math.min(Math.max(tolerance, SHORTEST) * 1.01, (to - from) / 3);
    xs.addAll(bore.steps(from + margin, to - margin));
    xs.add(to);
    DoubleUnaryOperator diameter =
        x -> x == to ? last : first + (last - first) * (x - from) / (to - from);
    for (int i = 1; i < xs.size(); i++) {
      double start = xs.get(i - 1);
      double end = xs.get(i);
      segments.add(
          new Segment(
              end - start,
              diameter.applyAsDouble(start),
              diameter.applyAsDouble(end),
              bore.at((start + end) / 2),
              end == to && step != null ? step.shape() : null,
              Treatment.NONE,
              end < length ? bore.shape(end, end == to ? margin : 0) : null,
              null));
    }
    if (step != null) {
      noteSharp(step, segments.size() - 1);
    }
  }

  private boolean level(int stretch) {
    DrawnStep step = outline.stretches().get(stretch).step();
    return step != null && step.level();
  }

  private double diameter(int stretch, double x) {
    Edge surface = outline.stretches().get(stretch).surface();
    double exact = 2 * surface.from().r();
    return surface.axial(Edge.SQUARE)
        ? exact
        : sizes.length(exact + 2 * (x - surface.from().x()) * Math.tan(surface.heading(0)));
  }

  private void noteSharp(DrawnStep step, int segment) {
    step.sharp()
        .forEach(
            (key, corner) -> {
              sharp.add(
                  new SharpCorner(
                      "shaft.segments[" + segment + "]." + key,
                      segment,
                      sizes.length(corner.x()),
                      sizes.length(2 * corner.r())));
              sharpFaces.put(segment, step.faceAngle());
            });
  }
}
