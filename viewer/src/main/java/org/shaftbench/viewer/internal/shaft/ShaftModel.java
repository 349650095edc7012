package org.shaftbench.viewer.internal.shaft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.joml.Vector3d;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.analytic.internal.beam.Lateral;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.Utilisation;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.kit.Overlay;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.Scene;
import org.shaftbench.viewer.internal.scene.SceneBuilder;

/** A checked shaft as a body in 3D, coloured by its utilisation. */
final class ShaftModel {
  /** A fillet is a hairline, so its colour and its clicks reach this share of the length. */
  private static final double REACH = 0.006;

  /** The largest deflection is drawn as this share of the length. */
  private static final double SAG = 0.07;

  private static final int CAGE_BARS = 12;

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

  ColorRange range() {
    return new ColorRange(0, Math.max(1, highest()));
  }

  List<ColourLegend.Mark> marks() {
    return List.of(
        new ColourLegend.Mark(
            highest(), Numbers.fixed(highest(), 2), result.governing().place().name(), true),
        new ColourLegend.Mark(1, "1.00", "limit", false));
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
    return seen >= sag.magnitude() / 2 ? low : 1.3;
  }

  Scene scene(DutyResult duty, double exaggeration) {
    Body body = new Body(duty.diagrams(), exaggeration);
    List<Point> outline = new ArrayList<>(result.outline().points());
    outline.addAll(result.outline().borePoints());
    outline.add(0, outline.get(outline.size() - 1));
    for (int i = 1; i < outline.size(); i++) {
      body.add(outline.get(i - 1), outline.get(i));
    }
    for (int i = layout.segments().size() - 1; i >= 0; i--) {
      body.scene.edge(
          body.ring(new Point(layout.end(i), layout.segments().get(i).endDiameter() / 2), 0));
      body.scene.edge(
          body.ring(new Point(layout.start(i), layout.segments().get(i).diameter() / 2), 0));
    }
    result.shaft().bearings().forEach(bearing -> body.bearing(bearing.at()));
    result.shaft().features().forEach(body::hub);
    NotchResult weakest = result.governing();
    Vector3d top = body.centre(weakest.at()).add(0, weakest.notch().nominalDiameter() / 2, 0);
    body.scene.marker(
        top, "Weakest: " + Labels.named(weakest.place().name(), weakest.place().label()));
    return body.scene.build();
  }

  /** The notch under a position, a real one before a plain section, the weakest first. */
  Optional<NotchResult> notchAt(double x) {
    return result.notches().stream()
        .filter(notch -> x >= notch.place().from() - reach && x <= notch.place().to() + reach)
        .min(Comparator.comparing(notch -> notch.isPlain()));
  }

  List<String> probe(DutyResult duty, double x) {
    UnitSystem units = result.input().units();
    List<String> lines = new ArrayList<>();
    lines.add("x = " + units.format(Quantity.length(x), 4));
    lines.add("Utilisation " + Numbers.fixed(used.at(x, reach), 2));
    lines.add(
        "Moment " + units.format(Dimension.MOMENT.of(duty.diagrams().peakAt(Bend.MOMENT, x)), 3));
    lines.add(
        "Deflection "
            + units.format(Quantity.length(duty.diagrams().peakAt(Bend.DEFLECTION, x)), 3));
    notchAt(x)
        .ifPresent(
            notch ->
                lines.add(
                    "Click to open the "
                        + Labels.named(notch.place().name(), notch.place().label())));
    return lines;
  }

  private double highest() {
    return Utilisation.capped(1 / result.governing().margin());
  }

  /** The surface, laid ring by ring along the bent axis. */
  private final class Body {
    final SceneBuilder scene = new SceneBuilder();
    private final Diagrams diagrams;
    private final double exaggeration;

    Body(Diagrams diagrams, double exaggeration) {
      this.diagrams = diagrams;
      this.exaggeration = exaggeration;
    }

    /** A straight piece of the meridian, split wherever the colour changes. */
    void add(Point from, Point to) {
      if (from.equals(to) || (from.r() == 0 && to.r() == 0)) {
        return;
      }
      NavigableSet<Double> between =
          breaks.subSet(Math.min(from.x(), to.x()), false, Math.max(from.x(), to.x()), false);
      Point here = from;
      for (double x : to.x() > from.x() ? between : between.descendingSet()) {
        if (Math.min(Math.abs(x - here.x()), Math.abs(x - to.x())) > reach / 100) {
          Point next = from.plus(to.minus(from), (x - from.x()) / (to.x() - from.x()));
          band(here, next);
          here = next;
        }
      }
      band(here, to);
    }

    /** A hub that is a body, as a cage of lines that hides none of its seat. */
    void hub(Feature feature) {
      ShrunkHub hub = feature.notch().hub();
      if (hub == null) {
        return;
      }
      double inner = feature.notch().nominalDiameter() / 2;
      double outer = hub.outerDiameter() / 2;
      double[] ends = {feature.at() - hub.length() / 2, feature.at() + hub.length() / 2};
      for (double x : ends) {
        scene.edge(ring(new Point(x, inner), 0));
        scene.edge(ring(new Point(x, outer), 0));
      }
      for (int bar = 0; bar < CAGE_BARS; bar++) {
        Vector3d radial = new Vector3d(0, 1, 0).rotateX(2 * Math.PI * bar / CAGE_BARS);
        scene.edge(centre(ends[0]).fma(outer, radial), centre(ends[1]).fma(outer, radial));
        for (double x : ends) {
          scene.edge(centre(x).fma(inner, radial), centre(x).fma(outer, radial));
        }
      }
    }

    /** Two thin rings round the seat, which hide none of it. */
    void bearing(double at) {
      double radius = layout.diameter(layout.segmentAt(at), at) / 2;
      for (double ring : new double[] {1.15, 1.45}) {
        scene.edge(ring(new Point(at, ring * radius), 0));
      }
    }

    SceneBuilder.Ring ring(Point point, double value) {
      return new SceneBuilder.Ring(centre(point.x()), point.r(), value);
    }

    Vector3d centre(double x) {
      Grid grid = diagrams.grid();
      int near = grid.node(x);
      int left = Math.max(0, Math.min(grid.size() - 2, grid.x(near) > x ? near - 1 : near));
      double share = (x - grid.x(left)) / (grid.x(left + 1) - grid.x(left));
      Lateral one = diagrams.parts(Bend.DEFLECTION, 2 * left);
      Lateral other = diagrams.parts(Bend.DEFLECTION, 2 * left + 2);
      return new Vector3d(
          x,
          exaggeration * (one.y() + share * (other.y() - one.y())),
          exaggeration * (one.z() + share * (other.z() - one.z())));
    }

    private void band(Point from, Point to) {
      double value = Utilisation.capped(used.at((from.x() + to.x()) / 2, reach));
      scene.band(ring(from, value), ring(to, value));
    }
  }
}
