package org.shaftbench.viewer.internal.shaft;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.shaftbench.analytic.internal.beam.Wrench;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.scene.PartColour;
import org.shaftbench.viewer.internal.scene.Solids;

/** The loads of one load case as arrows with their values; a range is shown at its larger end. */
final class LoadArrows {
  /** The longest arrow and the radius of a stem, as shares of the shaft's length. */
  private static final double LONGEST = 0.13;

  private static final double STEM = 0.0035;

  /** The shortest arrow, as a share of the longest. */
  private static final double SHORTEST = 0.45;

  /** The share of a force under which a part of it is only rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int SPREAD_ARROWS = 5;
  private static final int ARC_PIECES = 14;
  private static final double ARC = Math.toRadians(230);
  private static final int DIGITS = 4;

  private final ShaftBodies bodies;
  private final LoadCase duty;
  private final Show show;
  private final boolean atTeeth;
  private final double stem;
  private final double largest;

  /** Where the gears are hidden, their tooth forces are drawn at the shaft. */
  LoadArrows(ShaftBodies bodies, LoadCase duty, Show show, boolean atTeeth) {
    this.atTeeth = atTeeth;
    this.bodies = bodies;
    this.duty = duty;
    this.show = show;
    stem = STEM * bodies.layout().length();
    largest =
        Stream.concat(
                duty.forces().stream().map(LoadArrows::force),
                duty.gears().stream().map(LoadArrows::toothForce))
            .mapToDouble(Vector3d::length)
            .max()
            .orElse(0);
  }

  /** The element of a load, by its path under the shaft. */
  static Element element(String place) {
    return Element.at(Element.SHAFT.path() + "." + place);
  }

  void add() {
    duty.forces().forEach(this::add);
    duty.gears().forEach(this::add);
  }

  /** The mate's force by its tangential, radial and axial part. */
  private void add(Gear gear) {
    double mesh = Math.toRadians(Objects.requireNonNullElse(gear.meshAngle(), 0.0));
    Vector3d force = toothForce(gear);
    double radius = atTeeth ? 1.05 * gear.pitchDiameter() / 2 : 1.1 * bodies.outside(gear.at());
    Vector3d teeth = bodies.centre(gear.at()).fma(radius, Solids.radial(mesh));
    List<Vector3d> ways =
        List.of(Solids.radial(mesh + Math.PI / 2), Solids.radial(mesh), new Vector3d(1, 0, 0));
    for (int i = 0; i < ways.size(); i++) {
      Vector3d part = new Vector3d(ways.get(i)).mul(force.dot(ways.get(i)));
      if (part.length() > NEGLIGIBLE * force.length()) {
        Vector3d tail = arrow(solids(gear.place()), teeth, part);
        label(tail, "F" + "tra".charAt(i) + " ", part.length(), Dimension.FORCE);
      }
    }
  }

  private void add(Force load) {
    Solids solids = solids(load.place());
    Vector3d force = force(load);
    if (force.length() > 0) {
      // It pushes on the side that it comes from; one along the axis lies over the shaft.
      Vector3d side = new Vector3d(0, -force.y, -force.z);
      side = side.length() > 0.2 * force.length() ? side.normalize() : new Vector3d(0, 1.4, 0);
      int count = load.length() > 0 ? SPREAD_ARROWS : 1;
      for (int i = 0; i < count; i++) {
        double x = load.at() + load.length() * (i - (count - 1) / 2.0) / Math.max(1, count - 1);
        Vector3d tail = arrow(solids, bodies.centre(x).fma(bodies.outside(x), side), force);
        if (i == count / 2) {
          label(tail, "", force.length(), Dimension.FORCE);
        }
      }
    }
    couple(solids, load.at(), new Vector3d(extreme(load.torque()), 0, 0));
    couple(solids, load.at(), new Vector3d(0, extreme(load.my()), extreme(load.mz())));
  }

  /** Draws a force's arrow to a point, and returns its tail. */
  private Vector3d arrow(Solids solids, Vector3dc tip, Vector3dc force) {
    double share = SHORTEST + (1 - SHORTEST) * force.length() / largest;
    double length = share * LONGEST * bodies.layout().length();
    Vector3d tail = new Vector3d(tip).fma(-length / force.length(), force);
    solids.arrow(tail, tip, stem);
    return tail;
  }

  /** An arc that turns about the moment's vector by the right-hand rule. */
  private void couple(Solids solids, double at, Vector3dc moment) {
    if (moment.length() == 0) {
      return;
    }
    Vector3d axis = new Vector3d(moment).normalize();
    Vector3d middle = moment.x() == 0 ? new Vector3d(1, 0, 0) : Solids.radial(Math.PI / 2);
    double radius = 1.15 * bodies.outside(at) + 3 * stem;
    DoubleFunction<Vector3d> arc =
        piece ->
            new Vector3d(middle)
                .rotateAxis(ARC * (piece / ARC_PIECES - 0.6), axis.x, axis.y, axis.z)
                .mul(radius)
                .add(bodies.centre(at));
    for (int piece = 0; piece < ARC_PIECES - 2; piece++) {
      solids.cone(arc.apply(piece), stem, arc.apply(piece + 1.1), stem);
    }
    solids.cone(arc.apply(ARC_PIECES - 2.0), 2.8 * stem, arc.apply(ARC_PIECES), 0);
    label(arc.apply(ARC_PIECES), "", moment.length(), Dimension.MOMENT);
  }

  private void label(Vector3dc at, String name, double value, Dimension dimension) {
    bodies
        .scene()
        .caption(at, name + show.bare(value, dimension, DIGITS) + " " + show.unit(dimension));
  }

  private Solids solids(String place) {
    return bodies.of(element(place), PartColour.LOAD);
  }

  private static Vector3d force(Force load) {
    return new Vector3d(extreme(load.fx()), extreme(load.fy()), extreme(load.fz()));
  }

  private static Vector3d toothForce(Gear gear) {
    Wrench mate = Wrench.of(gear, extreme(gear.torque()));
    return new Vector3d(mate.fx(), mate.fy(), mate.fz());
  }

  private static double extreme(LoadRange range) {
    return range.mean() < 0 ? range.min() : range.max();
  }
}
