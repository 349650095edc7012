package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;

/**
 * Cuts of tangent arcs. From the floor, so many climb back to the small cylinder and so many on to
 * the large one; where they turn upright first, a straight wall follows. The cut ends at the room's
 * face depth. The figures are the floor's depth, the radii of the entry and of the exit, and the
 * slopes at the joins of each, all from the floor outwards.
 *
 * @param anchor figures that the room admits
 */
@SuppressWarnings("ArrayRecordComponent")
record RepairArcs(int entry, int exit, RepairRoom room, double[] anchor) implements ContourFamily {
  private static final double UPRIGHT = 90;

  /** Each arc ends at no less than this multiple of the slope that it starts at. */
  private static final double LEAST_TURN = 1.08;

  /** The least slope at a first join, in degrees. */
  private static final double LEAST_SLOPE = 0.5;

  /** An arc runs on, where the next piece would rise by less than this share of the flank. */
  private static final double SLIVER = 2e-3;

  /** Steeper than this, in radians, a deeper floor hardly adds clearance; the search ignores it. */
  private static final double STEEP = Math.toRadians(85);

  /** The clearance is a limit on each of so many parts of an arc. */
  private static final int PARTS = 2;

  private static final int HALVINGS = 30;

  /** The two flanks, each drawn rising to the right from the floor at x = 0. */
  private record Flanks(List<Curve> entry, List<Curve> exit) {}

  @Override
  public int lengths() {
    return 1 + entry + exit;
  }

  @Override
  public int curves() {
    return entry + exit + 2;
  }

  @Override
  public int mostSolves() {
    return 150;
  }

  @Override
  public IntUnaryOperator slots(double[] figures) {
    Flanks flanks = flanks(figures);
    int count = flanks.entry.size() + flanks.exit.size();
    return curve -> curve < 0 || curve >= count ? -1 : curve + entry + 1 - flanks.entry.size();
  }

  @Override
  public boolean valid(double[] figures) {
    return IntStream.range(lengths(), figures.length)
        .allMatch(
            i -> figures[i] > 1.001 * before(figures, i) && 1.001 * figures[i] < after(figures, i));
  }

  @Override
  public double linearRange(double[] figures, int index) {
    return index < lengths()
        ? Double.POSITIVE_INFINITY
        : Math.min(figures[index] - before(figures, index), after(figures, index) - figures[index])
            / figures[index]
            / 3;
  }

  @Override
  public double[] excess(double[] figures) {
    RepairContour cut = contour(figures);
    DoubleStream.Builder excess = DoubleStream.builder();
    excess.add(-cut.start().x() / room.length() - 1);
    excess.add(Math.log(room.leastFloor() / figures[0]));
    excess.add(Math.log(figures[0] / room.mostFloor()));
    for (int i = 1; i < lengths(); i++) {
      excess.add(
          Math.max(
              Math.log(room.minRadius() / figures[i]), Math.log(figures[i] / room.mostRadius())));
    }
    for (int i = lengths(); i < figures.length; i++) {
      excess.add(Math.log(Math.max(LEAST_SLOPE, LEAST_TURN * before(figures, i)) / figures[i]));
      excess.add(Math.log(LEAST_TURN * figures[i] / UPRIGHT));
    }
    double[] shortfall = new double[PARTS * curves()];
    Arrays.fill(shortfall, -1);
    IntUnaryOperator slots = slots(figures);
    for (int i = 0; i < cut.curves().size(); i++) {
      if (cut.curves().get(i) instanceof Arc arc) {
        double from = Math.max(-STEEP, slope(arc));
        double turn = (Math.min(STEEP, slope(arc) + arc.sweep()) - from) / PARTS;
        for (int part = 0; part < PARTS && turn > 0; part++) {
          shortfall[PARTS * slots.applyAsInt(i) + part] =
              -room.clearance(arc, from + part * turn, from + (part + 1) * turn)
                  / Math.cos(from + (part + 0.5) * turn)
                  / figures[0];
        }
      }
    }
    return DoubleStream.concat(excess.build(), DoubleStream.of(shortfall)).toArray();
  }

  @Override
  public boolean admits(double[] figures) {
    return figures[0] <= room.mostFloor()
        && Arrays.stream(figures, 1, lengths())
            .allMatch(
                radius ->
                    radius >= room.minRadius() * (1 - Room.ROUNDING) && radius <= room.mostRadius())
        && -contour(figures).start().x() <= room.length()
        && clears(figures);
  }

  /** The floor is lowered until the crack is cleared; if need be, the rest moves to the anchor. */
  @Override
  public double[] admitted(double[] figures) {
    DoubleFunction<double[]> moved =
        share -> {
          double[] mixed = figures.clone();
          Arrays.setAll(mixed, i -> figures[i] * Math.pow(anchor[i] / figures[i], share));
          return deepened(mixed);
        };
    double[] own = moved.apply(0);
    return admits(own) ? own : moved.apply(least(0, 1, share -> admits(moved.apply(share))));
  }

  @Override
  public Profile notch(Shoulder step, double[] figures) {
    return contour(figures).profile();
  }

  /** The cut, in the old shoulder's x. */
  RepairContour contour(double[] figures) {
    Flanks flanks = flanks(figures);
    List<Curve> curves = new ArrayList<>(new Outline(flanks.entry, 0).mirrored(0).curves());
    curves.addAll(flanks.exit);
    Outline cut = new Outline(curves, 0);
    return new RepairContour(room.old(), cut.shifted(room.faceDepth() - cut.end().x()).curves());
  }

  /** Where the floor lies. */
  double floorAt(double[] figures) {
    return room.faceDepth() - new Outline(flanks(figures).exit, 0).end().x();
  }

  /** The figures with their radii in range, and the floor as low as the crack needs. */
  double[] deepened(double[] figures) {
    double[] moved = figures.clone();
    for (int i = 1; i < lengths(); i++) {
      moved[i] = Math.max(room.minRadius(), Math.min(room.mostRadius(), moved[i]));
    }
    DoublePredicate enough =
        floor -> {
          moved[0] = floor;
          return clears(moved);
        };
    double low = Math.max(figures[0], room.leastFloor());
    if (!enough.test(low)) {
      double high = 1.1 * low;
      while (high < room.mostFloor() && !enough.test(high)) {
        high *= 2;
      }
      moved[0] = least(low, high, enough);
    }
    return moved;
  }

  /** The least value that passes a test which all higher ones pass; the highest if none does. */
  static double least(double from, double to, DoublePredicate test) {
    double low = from;
    double high = to;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean clears(double[] figures) {
    double slack = 1e-10 * room.old().smallDiameter();
    for (Curve curve : contour(figures).curves()) {
      if (curve instanceof Arc arc
          && room.clearance(arc, slope(arc), slope(arc) + arc.sweep()) < -slack) {
        return false;
      }
    }
    return figures[0] >= room.leastFloor() - slack;
  }

  private static double slope(Arc arc) {
    return Math.IEEEremainder(arc.startAngle() + Math.PI / 2, 2 * Math.PI);
  }

  private Flanks flanks(double[] figures) {
    double small = room.old().smallDiameter() / 2;
    Point floor = new Point(0, small - figures[0]);
    return new Flanks(
        flank(
            floor,
            small,
            Arrays.copyOfRange(figures, 1, 1 + entry),
            Arrays.copyOfRange(figures, lengths(), exitJoins())),
        flank(
            floor,
            room.old().largeDiameter() / 2,
            Arrays.copyOfRange(figures, 1 + entry, lengths()),
            Arrays.copyOfRange(figures, exitJoins(), figures.length)));
  }

  private static List<Curve> flank(Point floor, double top, double[] radii, double[] joins) {
    List<Curve> curves = new ArrayList<>();
    Point here = floor;
    double slope = 0;
    for (int i = 0; i < radii.length; i++) {
      double end = Math.toRadians(i < joins.length ? joins[i] : UPRIGHT);
      double cosineAtTop = Math.cos(slope) - (top - here.r()) / radii[i];
      double left = radii[i] * (Math.cos(end) - cosineAtTop);
      if (cosineAtTop >= 0 && left < SLIVER * (top - floor.r())) {
        curves.add(Arc.leaving(here, slope, radii[i], Math.acos(cosineAtTop) - slope));
        return curves;
      }
      Arc arc = Arc.leaving(here, slope, radii[i], end - slope);
      curves.add(arc);
      here = arc.at(1);
      slope = end;
    }
    if (top - here.r() > 1e-9 * top) {
      curves.add(new Line(here, new Point(here.x(), top)));
    }
    return curves;
  }

  private int exitJoins() {
    return lengths() + entry - 1;
  }

  private double before(double[] figures, int join) {
    return join == lengths() || join == exitJoins() ? 0 : figures[join - 1];
  }

  private double after(double[] figures, int join) {
    return join == exitJoins() - 1 || join == figures.length - 1 ? UPRIGHT : figures[join + 1];
  }
}
