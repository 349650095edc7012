package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shaftbench.design.internal.hub.PlacedHub;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Shaft;

/**
 * The lines of a drawing of one side of the axis.
 *
 * @param outer joined end to end, from left to right
 * @param bore empty if solid
 */
record HalfSection(
    String title, UnitSystem units, List<Curve> outer, List<Curve> bore, List<Ring> hubs) {
  /** A notch is drawn with this share of its diameter of plain cylinder on each side. */
  private static final double STUB = 0.25;

  /** The case's notch, or its whole shaft with the end faces. */
  static HalfSection of(Case input) {
    Shaft shaft = input.shaft();
    return shaft == null
        ? notch(
            input,
            ExportInput.outline(input),
            input.requireNotch().nominalDiameter(),
            hubs(input.requireNotch()))
        : shaft(input, shaft);
  }

  double left() {
    return outer.get(0).at(0).x();
  }

  double right() {
    return outer.get(outer.size() - 1).at(1).x();
  }

  /** An outline between its plain cylinders, with hubs on it. */
  static HalfSection notch(Case input, Outline outline, double diameter, List<Ring> hubs) {
    double stub = STUB * diameter;
    double from = Math.min(outline.start().x(), outline.innerStart().x()) - stub;
    double to =
        outline.flange() != null
            ? outline.end().x()
            : Math.max(outline.end().x(), outline.innerEnd().x()) + stub;
    for (Ring hub : hubs) {
      from = Math.min(from, hub.from() - stub);
      to = outline.flange() != null ? to : Math.max(to, hub.to() + stub);
    }
    Point footLeft = new Point(from, outline.innerStart().r());
    Point footRight = new Point(to, outline.innerEnd().r());
    List<Curve> outer = new ArrayList<>(outline.curves());
    outer.add(0, new Line(new Point(from, outline.start().r()), outline.start()));
    outer.add(
        new Line(
            outline.end(),
            outline.flange() != null ? footRight : new Point(to, outline.end().r())));
    List<Curve> bore = new ArrayList<>(outline.inner());
    if (bore.isEmpty()) {
      bore.add(new Line(footLeft, footRight));
    } else {
      bore.add(0, new Line(footRight, outline.innerEnd()));
      bore.add(new Line(outline.innerStart(), footLeft));
    }
    bore.removeIf(curve -> curve.at(0.5).r() == 0 || curve.length() == 0);
    return new HalfSection(ExportInput.title(input), input.units(), outer, bore, hubs);
  }

  private static List<Ring> hubs(Notch notch) {
    ShrunkHub hub = notch.hub();
    return hub == null
        ? List.of()
        : List.of(new PlacedHub("", hub, hub.from(), hub.bore(notch), null).ring());
  }

  private static HalfSection shaft(Case input, Shaft shaft) {
    ShaftOutline outline;
    try {
      outline = new ShaftOutline(shaft, input.newNotes());
    } catch (BadInput fault) {
      throw fault.under("shaft");
    }
    List<Curve> outer = new ArrayList<>(outline.curves());
    List<Curve> bore = new ArrayList<>(outline.boreCurves());
    outer.add(0, new Line(bore.get(bore.size() - 1).at(1), outer.get(0).at(0)));
    outer.add(new Line(outer.get(outer.size() - 1).at(1), bore.get(0).at(0)));
    bore.removeIf(curve -> curve.at(0.5).r() == 0);
    bore.replaceAll(curve -> curve instanceof Line line ? new Line(line.to(), line.from()) : curve);
    Collections.reverse(bore);
    List<Ring> hubs = new ArrayList<>();
    for (Feature feature : shaft.features()) {
      ShrunkHub hub = feature.notch().hub();
      if (hub != null) {
        hubs.add(
            new PlacedHub(
                    "",
                    hub,
                    feature.at() - hub.length() / 2,
                    feature.notch().nominalDiameter(),
                    null)
                .ring());
      }
    }
    return new HalfSection(ExportInput.title(input), input.units(), outer, bore, hubs);
  }
}
