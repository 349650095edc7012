package org.shaftbench.viewer.internal.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Lateral;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.Utilisation;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.kit.Overlay;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.PartColour;
import org.shaftbench.viewer.internal.scene.Solids;

/** A checked shaft as a body in 3D, coloured by its utilisation. */
final class ShaftModel {
  /** A fillet is a hairline, so its colour and its clicks reach this share of the length. */
  private static final double REACH = 0.006;

  /** The largest deflection is drawn as this share of the length. */
  private static final double SAG = 0.07;

  /** The angle at which the weakest notch is ringed: low on the side that faces the first view. */
  private static final double MARKED = Math.toRadians(115);

  /** The relative slack within which a requirement counts as met. */
  private static final double ROUNDING = 1e-9;

  private final ShaftResult result;
  private final Layout layout;
  private final Utilisation used;
  private final double reach;
  private final NavigableSet<Double> breaks;

  ShaftModel(ShaftResult result) {
    this.result = result;
    layout = result.shaft().layout();
    used = new Utilisation(result);
    reach = REACH * layout.length();
    breaks = new TreeSet<>(used.samples());
    for (NotchResult notch : result.notches()) {
      breaks.addAll(List.of(notch.place().from() - reach, notch.place().to() + reach));
    }
  }

  ShaftResult result() {
    return result;
  }

  List<ColourLegend.Mark> marks() {
    double highest = Utilisation.capped(1 / result.governing().margin());
    return List.of(
        new ColourLegend.Mark(
            highest, Numbers.fixed(highest, 2), result.governing().place().name(), true),
        new ColourLegend.Mark(1, "1.00", "fails above", false));
  }

  /** A round factor that makes the bent shape plain; 0 if the shaft does not bend. */
  double exaggeration(DutyResult duty) {
    double largest = duty.diagrams().peak(Bend.DEFLECTION, duty.summit(Bend.DEFLECTION));
    return largest > 1e-12 * layout.length()
        ? Overlay.roundBelow(SAG * layout.length() / largest)
        : 0;
  }

  /**
   * How far above the horizontal the eye sits, in radians: high if it would look along the bend.
   */
  static double pitch(DutyResult duty) {
    Lateral sag = duty.diagrams().parts(Bend.DEFLECTION, duty.summit(Bend.DEFLECTION));
    double low = 0.3;
    double seen = Math.abs(sag.y() * Math.cos(low) - sag.z() * Math.sin(low));
    return seen >= sag.magnitude() / 2 ? low : 0.6;
  }

  /** The shaft's own surface, then its features and bearings. */
  ShaftBodies bodies(DutyResult duty, double exaggeration, Element selected) {
    ShaftBodies bodies = new ShaftBodies(layout, duty.diagrams(), exaggeration, selected);
    List<Point> outline = new ArrayList<>(result.outline().points());
    outline.addAll(result.outline().borePoints());
    outline.add(0, outline.get(outline.size() - 1));
    for (int i = 1; i < outline.size(); i++) {
      surface(bodies, outline.get(i - 1), outline.get(i));
    }
    for (int i = 0; i < layout.segments().size(); i++) {
      Segment segment = layout.segments().get(i);
      bodies.scene().edge(bodies.ring(new Point(layout.start(i), segment.diameter() / 2), 0));
      bodies.scene().edge(bodies.ring(new Point(layout.end(i), segment.endDiameter() / 2), 0));
    }
    Shaft shaft = result.shaft();
    for (int i = 0; i < shaft.features().size(); i++) {
      new FeatureBodies(bodies, Element.of(Element.Kind.FEATURE, i), shaft.features().get(i)).add();
    }
    MountedParts parts = new MountedParts(bodies);
    for (int i = 0; i < shaft.bearings().size(); i++) {
      parts.bearing(Element.of(Element.Kind.BEARING, i), shaft.bearings().get(i));
    }
    for (int i = 0; i < shaft.masses().size(); i++) {
      parts.mass(Element.of(Element.Kind.MASS, i), shaft.masses().get(i));
    }
    for (double x : ends(selected)) {
      double radius = bodies.radius(x);
      bodies
          .of(selected, PartColour.SELECTED)
          .ring(bodies.centre(x), reach, 0.9 * radius, radius + 1.5 * reach, 0, 2 * Math.PI);
    }
    NotchResult weakest = result.governing();
    Vector3d front =
        bodies.centre(weakest.at()).fma(bodies.radius(weakest.at()), Solids.radial(MARKED));
    bodies
        .scene()
        .marker(front, "Weakest: " + Labels.named(weakest.place().name(), weakest.place().label()));
    return bodies;
  }

  /** The notch top a position, the weakest first; a plain section is none. */
  Optional<NotchResult> notchAt(double x) {
    return near(x).filter(notch -> !notch.isPlain()).findFirst();
  }

  /** What a click on the shaft's own surface selects. */
  Element elementAt(double x) {
    return notchAt(x)
        .map(Element::of)
        .orElseGet(() -> Element.of(Element.Kind.SEGMENT, layout.segmentAt(x)));
  }

  List<String> probe(DutyResult duty, double x) {
    UnitSystem units = result.input().units();
    double utilisation = used.at(x, reach);
    return List.of(
        "x = " + units.format(Quantity.length(x), 4),
        "Utilisation "
            + Numbers.fixed(utilisation, 2)
            + (!fails(x) ? "" : utilisation > 1 ? ": fails" : "; fails at its worst tolerances"),
        "Moment " + units.format(Dimension.MOMENT.of(duty.diagrams().peakAt(Bend.MOMENT, x)), 3),
        "Deflection "
            + units.format(Quantity.length(duty.diagrams().peakAt(Bend.DEFLECTION, x)), 3));
  }

  /** Where collars mark an element that is part of the surface, whose colour must stay. */
  private List<Double> ends(Element selected) {
    int index = selected.index();
    if (selected.kind() == Element.Kind.SEGMENT && index < layout.segments().size()) {
      return List.of(layout.start(index) + reach, layout.end(index) - reach);
    }
    if (selected.kind() == Element.Kind.STATION && index < result.shaft().stations().size()) {
      return List.of(result.shaft().stations().get(index));
    }
    return result.notches().stream()
        .filter(notch -> !notch.isPlain() && Element.of(notch).equals(selected))
        .flatMap(
            notch -> Stream.of(notch.place().from() - 2 * reach, notch.place().to() + 2 * reach))
        .distinct()
        .toList();
  }

  private Stream<NotchResult> near(double x) {
    return result.notches().stream()
        .filter(notch -> x >= notch.place().from() - reach && x <= notch.place().to() + reach);
  }

  private boolean fails(double x) {
    return used.ofPlainSection(x) > 1 + ROUNDING
        || near(x).anyMatch(notch -> notch.check().status() == Status.FAILS);
  }

  /** A straight piece of the meridian, split wherever the colour changes. */
  private void surface(ShaftBodies bodies, Point from, Point to) {
    if (from.equals(to) || (from.r() == 0 && to.r() == 0)) {
      return;
    }
    NavigableSet<Double> between =
        breaks.subSet(Math.min(from.x(), to.x()), false, Math.max(from.x(), to.x()), false);
    Point here = from;
    for (double x : to.x() > from.x() ? between : between.descendingSet()) {
      if (Math.min(Math.abs(x - here.x()), Math.abs(x - to.x())) > reach / 100) {
        Point next = from.plus(to.minus(from), (x - from.x()) / (to.x() - from.x()));
        band(bodies, here, next);
        here = next;
      }
    }
    band(bodies, here, to);
  }

  /** The verdict, and no rounding, decides on which side of 1 the colour lies. */
  private void band(ShaftBodies bodies, Point from, Point to) {
    double x = (from.x() + to.x()) / 2;
    double value = fails(x) ? ColorRange.UTILISATION.max() : Math.min(0.99, used.at(x, reach));
    bodies.scene().band(bodies.ring(from, value), bodies.ring(to, value));
  }
}
