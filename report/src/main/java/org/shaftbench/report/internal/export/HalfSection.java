package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;

/**
 * The lines of a drawing of one side of the axis.
 *
 * @param outer joined end to end, from left to right
 * @param bore empty if solid
 */
record HalfSection(String title, UnitSystem units, List<Curve> outer, List<Line> bore) {
  /** A notch is drawn with this share of its diameter of plain cylinder on each side. */
  private static final double STUB = 0.25;

  /** The case's notch, or its whole shaft with the end faces. */
  static HalfSection of(Case input) {
    Shaft shaft = input.shaft();
    return shaft == null ? notch(input) : shaft(input, shaft);
  }

  double left() {
    return outer.get(0).at(0).x();
  }

  double right() {
    return outer.get(outer.size() - 1).at(1).x();
  }

  private static HalfSection notch(Case input) {
    Outline outline = ExportInput.outline(input);
    Point stub = new Point(STUB * input.requireNotch().nominalDiameter(), 0);
    Point left = outline.start().minus(stub);
    Point right = outline.end().plus(stub, 1);
    List<Curve> outer = new ArrayList<>(outline.curves());
    outer.add(0, new Line(left, outline.start()));
    outer.add(new Line(outline.end(), right));
    double r = outline.bore() / 2;
    Line bore = new Line(new Point(left.x(), r), new Point(right.x(), r));
    return new HalfSection(
        ExportInput.title(input), input.units(), outer, r > 0 ? List.of(bore) : List.of());
  }

  private static HalfSection shaft(Case input, Shaft shaft) {
    List<Curve> outer;
    try {
      outer = new ArrayList<>(new ShaftOutline(shaft, input.newNotes()).curves());
    } catch (BadInput fault) {
      throw fault.under("shaft");
    }
    List<Line> bore = new ArrayList<>();
    Point here = new Point(0, shaft.segments().get(0).bore() / 2);
    outer.add(0, new Line(here, outer.get(0).at(0)));
    for (Segment segment : shaft.segments()) {
      Point from = new Point(here.x(), segment.bore() / 2);
      if (from.r() != here.r()) {
        bore.add(new Line(here, from));
      }
      here = new Point(from.x() + segment.length(), from.r());
      if (segment.bore() > 0) {
        bore.add(new Line(from, here));
      }
    }
    outer.add(new Line(outer.get(outer.size() - 1).at(1), here));
    return new HalfSection(ExportInput.title(input), input.units(), outer, bore);
  }
}
