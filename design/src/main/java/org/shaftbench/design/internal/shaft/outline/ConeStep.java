package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.TwoArcs;

/**
 * A shoulder whose small side is a cone, drawn upwards with the top of its face at x = 0.
 *
 * @param small the cone's diameter at x = 0
 * @param cone its slope on the way to the step, in radians
 * @param face the face's slope, in radians
 */
public record ConeStep(double small, double large, double cone, double face) {
  /** An arc or a face that rises by less than this share of the step is left out. */
  private static final double NEGLIGIBLE = 1e-7;

  public ConeStep {
    if (face <= cone) {
      throw new BadInput(
          "faceAngle",
          "is {}, but must be above the cone's slope, {}. Give a steeper face.",
          Quantity.angle(Math.toDegrees(face)),
          Quantity.angle(Math.toDegrees(cone)));
    }
  }

  /** The arcs and the face. Heights, runs and turns are those of a frame turned with the cone. */
  public List<Curve> curves(ArcFillet fillet) {
    List<Double> ends = ends(fillet);
    double height = (large - small) / 2 * Math.cos(cone);
    List<Double> turns = new ArrayList<>(List.of(0.0));
    double left = height;
    double run = 0;
    for (int arc = 0; arc < ends.size() && left > NEGLIGIBLE * height; arc++) {
      double radius = fillet.radii().get(arc);
      double from = turns.get(arc);
      double cutOff = Math.acos(Math.max(-1, Math.cos(from) - left / radius));
      double to = Math.min(ends.get(arc) - cone, cutOff);
      left -= radius * (Math.cos(from) - Math.cos(to));
      run += radius * (Math.sin(to) - Math.sin(from));
      turns.add(to);
    }
    boolean hasFace = left > NEGLIGIBLE * height;
    run += hasFace ? left / Math.tan(face - cone) : 0;
    Point top = new Point(0, large / 2);
    Point here =
        top.plus(Point.heading(cone), -run).plus(Point.heading(cone + Math.PI / 2), -height);
    List<Curve> curves = new ArrayList<>();
    for (int arc = 0; arc + 1 < turns.size(); arc++) {
      double sweep = turns.get(arc + 1) - turns.get(arc);
      Curve curve = Arc.leaving(here, cone + turns.get(arc), fillet.radii().get(arc), sweep);
      curves.add(curve);
      here = curve.at(1);
    }
    if (hasFace) {
      curves.add(new Line(here, top));
    }
    return curves;
  }

  /** The slopes to the axis at which the arcs end. */
  private List<Double> ends(ArcFillet fillet) {
    List<Double> ends = new ArrayList<>();
    if (fillet instanceof TwoArcs two && two.first() != two.second()) {
      ends.add(join(two));
    } else {
      fillet.joinAngles(Math.toDegrees(face)).forEach(join -> ends.add(Math.toRadians(join)));
    }
    double least = Math.max(0, cone);
    if (!ends.stream().allMatch(join -> join > least + NEGLIGIBLE && join < face - NEGLIGIBLE)) {
      throw new BadInput(
          "fillet",
          "lies on a cone, where its arcs must join at slopes between {} and {}, and they do not."
              + " Change the radii or where they join, or give one \"radius\".",
          Quantity.angle(Math.toDegrees(least)),
          Quantity.angle(Math.toDegrees(face)));
    }
    ends.add(face);
    return ends;
  }

  /** A height counts from the corner of cone and face. Not a number if the arcs cannot meet. */
  private double join(TwoArcs arcs) {
    double difference = arcs.first() - arcs.second();
    if (arcs.measure() == TwoArcs.Measure.LENGTH) {
      double ends = arcs.first() * Math.sin(cone) - arcs.second() * Math.sin(face);
      return Math.asin((arcs.extent() + ends) / difference);
    }
    double turn = face - cone;
    double aboveCone = arcs.extent() * Math.sin(turn) / Math.sin(face);
    return cone + Math.acos(1 - (aboveCone - arcs.second() * (1 - Math.cos(turn))) / difference);
  }
}
