package org.shaftbench.viewer.internal.shaft;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Mass;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.scene.PartColour;
import org.shaftbench.viewer.internal.scene.Solids;

/**
 * What sits on a shaft. A size that the case does not give, such as a gear's width, is only a
 * symbol's. Hubs are cut open and gears have spokes, so that the colour of their seats shows.
 */
record MountedParts(ShaftBodies bodies) {
  /** The angles between which a hub is drawn: all but the side that faces the first view. */
  private static final double CUT_FROM = Math.toRadians(125);

  private static final double CUT_TO = Math.toRadians(350);
  private static final double TURN = 2 * Math.PI;
  private static final int ROLLERS = 10;
  private static final int SLICES = 8;
  private static final int SPOKES = 4;
  private static final int USUAL_TEETH = 36;
  private static final int MOST_TEETH = 120;

  /** A ring of rollers on a foot; with a length of its own, a bush. */
  void bearing(Element element, Bearing bearing) {
    double at = bearing.at();
    double radius = bodies.radius(at);
    double width = symbol(0.4 * radius);
    Solids solids = bodies.of(element, PartColour.DARK_STEEL);
    if (bearing.length() > 0) {
      solids.sleeve(axis(at, bearing.length()), radius, 1.45 * radius, CUT_FROM, CUT_TO);
    } else {
      solids.ring(bodies.centre(at), width, 1.3 * radius, 1.45 * radius, 0, TURN);
      for (int i = 0; i < ROLLERS; i++) {
        Vector3d roller = bodies.centre(at).fma(1.15 * radius, Solids.radial(TURN * i / ROLLERS));
        Vector3d left = new Vector3d(roller).sub(0.4 * width, 0, 0);
        solids.cone(left, 0.15 * radius, roller.add(0.4 * width, 0, 0), 0.15 * radius);
      }
    }
    solids.cone(
        bodies.centre(at).sub(0, 2.1 * radius, 0),
        0.5 * radius,
        bodies.centre(at).sub(0, 1.4 * radius, 0),
        0.05 * radius);
  }

  void hub(Element element, double at, double length, double outerRadius) {
    bodies
        .of(element, PartColour.STEEL)
        .sleeve(axis(at, length), bodies.radius(at), outerRadius, CUT_FROM, CUT_TO);
    bodies.cover(at, length, outerRadius);
  }

  /** A rim with teeth about the pitch circle. */
  void gear(Element element, Gear gear) {
    double seat = bodies.radius(gear.at());
    double pitch = gear.pitchDiameter() / 2;
    Double module = gear.teeth().module();
    long count = module == null ? USUAL_TEETH : Math.round(2 * pitch / module);
    int teeth = (int) Math.max(6, Math.min(MOST_TEETH, count));
    double addendum = 2 * pitch / teeth;
    double width = symbol(0.6 * seat);
    double root = Math.max(pitch - addendum, 1.02 * seat);
    double rim = Math.max(root - Math.max(addendum, 0.06 * pitch), seat);
    Vector3d centre = bodies.centre(gear.at());
    Solids solids = bodies.of(element, PartColour.STEEL);
    solids.ring(centre, width, rim, root, 0, TURN);
    for (int i = 0; i < teeth; i++) {
      solids.ring(
          centre,
          width,
          root,
          root + 2 * addendum,
          TURN * (i - 0.25) / teeth,
          TURN * (i + 0.25) / teeth);
    }
    for (int i = 0; i < SPOKES && rim > seat; i++) {
      Vector3d out = Solids.radial(TURN * i / SPOKES + CUT_FROM);
      solids.cone(
          new Vector3d(centre).fma(0.98 * seat, out),
          width / 5,
          new Vector3d(centre).fma((rim + root) / 2, out),
          width / 5);
    }
  }

  /** A weight that hangs under the shaft. */
  void mass(Element element, Mass mass) {
    double radius = bodies.radius(mass.at());
    DoubleFunction<Vector3d> under = radii -> bodies.centre(mass.at()).sub(0, radii * radius, 0);
    Solids solids = bodies.of(element, PartColour.DARK_STEEL);
    solids.cone(under.apply(0.98), 0.05 * radius, under.apply(1.5), 0.05 * radius);
    solids.cone(under.apply(1.5), 0.3 * radius, under.apply(2.1), 0.45 * radius);
  }

  private List<Vector3dc> axis(double at, double length) {
    return IntStream.rangeClosed(0, SLICES)
        .<Vector3dc>mapToObj(i -> bodies.centre(at + length * ((double) i / SLICES - 0.5)))
        .toList();
  }

  /** A width that stays small beside a short, thick shaft too. */
  private double symbol(double wanted) {
    return Math.min(wanted, 0.04 * bodies.layout().length());
  }
}
