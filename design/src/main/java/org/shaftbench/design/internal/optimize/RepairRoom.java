package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Biarcs;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions;

/**
 * What a repair must remove and what it may, in the old shoulder's x, which is 0 at the top of its
 * face.
 *
 * @param depth the least that is removed all along the old fillet, normal to it
 * @param length how far before x = 0 the cut may start
 * @param faceDepth how far beyond it the cut may reach
 * @param fillet the old one; an ellipse as arcs
 */
public record RepairRoom(
    Shoulder old,
    double depth,
    double length,
    double faceDepth,
    double minRadius,
    List<Arc> fillet) {
  /** The floor lies at least this share of the old fillet's height down, or it could not be cut. */
  private static final double LEAST_FLOOR = 0.02;

  /** It leaves at least this share of the wall. */
  private static final double WALL_LEFT = 0.1;

  private static final double DEFAULT_RADIUS_SHARE = 0.1;

  /** In small diameters: the solver is tried on radii of up to 2. */
  private static final double MOST_RADIUS = 1.8;

  /** Of the length in which the largest radius climbs the step, this share leaves a choice. */
  private static final double CLIMB = 0.8;

  /** Refuses a room in which the crack cannot be cleared. */
  static RepairRoom of(Shoulder old, OptimizeOptions options, NotchSetting setting, Notes notes) {
    OptimizeOptions.Repair repair = Objects.requireNonNull(options.repair());
    if (options.length() != null || options.height() != null || options.radiusError() != null) {
      notes.warn(
          "unused-room",
          "A repair has its own room, so optimize.length, height and radiusError are not used.");
    }
    double depth = repair.depth();
    double length = repair.length();
    double faceDepth =
        repair.faceDepth() != null ? repair.faceDepth() : assume(notes, "repair.faceDepth", depth);
    if (length > -Room.CLEAR_OF_NEIGHBOUR * setting.from()) {
      length = -Room.CLEAR_OF_NEIGHBOUR * setting.from();
      Room.warnOfNeighbour("repair.length", length, notes);
    }
    if (faceDepth > Room.CLEAR_OF_NEIGHBOUR * setting.to()) {
      faceDepth = Room.CLEAR_OF_NEIGHBOUR * setting.to();
      Room.warnOfNeighbour("repair.faceDepth", faceDepth, notes);
    }
    double share = DEFAULT_RADIUS_SHARE * FilletDrawing.of(old).height();
    double minRadius =
        options.minRadius() != null
            ? options.minRadius()
            : assume(notes, "minRadius", depth > 0 ? Math.min(depth, share) : share);
    List<Curve> curves = Outlines.of(old).curves();
    List<Arc> arcs = new ArrayList<>();
    for (Curve curve : curves) {
      if (curve instanceof Arc arc) {
        arcs.add(arc);
      } else if (curve.curvature(0.5) != 0) {
        arcs.addAll(Biarcs.of(curve));
      }
    }
    RepairRoom room = new RepairRoom(old, depth, length, faceDepth, minRadius, List.copyOf(arcs));
    room.requirePossible(repair);
    return room;
  }

  /** The old fillet's tangent point on the small cylinder. */
  public Point start() {
    return fillet.get(0).at(0);
  }

  /** Where it meets the face, or the large cylinder. */
  public Point end() {
    return fillet.get(fillet.size() - 1).at(1);
  }

  /** The same with less of the face. */
  RepairRoom withFaceDepth(double other) {
    return new RepairRoom(old, depth, length, other, minRadius, fillet);
  }

  /** The face depth, up to where the largest radius could still climb out of the least floor. */
  double usefulFaceDepth() {
    double climb = CLIMB * Math.sqrt(2 * mostRadius() * (old.stepHeight() + leastFloor()));
    return Math.min(faceDepth, Math.max(leastFaceDepth(), start().x() + climb));
  }

  double leastFaceDepth() {
    return Math.max(0, end().x() + depth);
  }

  /** How far the floor lies under the small cylinder at least. */
  double leastFloor() {
    return Math.max(depth, LEAST_FLOOR * (end().r() - start().r()));
  }

  double mostFloor() {
    return (1 - WALL_LEFT) * (old.smallDiameter() - old.bore()) / 2;
  }

  double mostRadius() {
    return Math.max(MOST_RADIUS * old.smallDiameter(), 2 * (old.fillet().largestRadius() + depth));
  }

  /**
   * How far an arc of the cut stays clear of the crack between two of its slopes, in radians. Old
   * fillet and cut are both convex, so that is the least gap between tangents of one slope.
   */
  double clearance(Arc cut, double from, double to) {
    double least = gap(cut, start(), 0, from, Math.min(to, 0));
    double slope = 0;
    for (Arc arc : fillet) {
      least =
          Math.min(
              least,
              gap(
                  cut,
                  arc.centre(),
                  arc.radius(),
                  Math.max(from, slope),
                  Math.min(to, slope + arc.sweep())));
      slope += arc.sweep();
    }
    return Math.min(least, gap(cut, end(), 0, Math.max(from, slope), to)) - depth;
  }

  private static double gap(Arc cut, Point centre, double radius, double from, double to) {
    if (from > to) {
      return Double.POSITIVE_INFINITY;
    }
    // Along the normal into the steel, (sin, −cos) of the slope, the centres lie so far apart.
    Point apart = cut.centre().minus(centre);
    DoubleUnaryOperator along = slope -> apart.x() * Math.sin(slope) - apart.r() * Math.cos(slope);
    double nearest = Math.atan2(-apart.x(), apart.r());
    double least =
        nearest > from && nearest < to
            ? -apart.norm()
            : Math.min(along.applyAsDouble(from), along.applyAsDouble(to));
    return least + cut.radius() - radius;
  }

  private void requirePossible(OptimizeOptions.Repair given) {
    double slack = 1e-9 * old.smallDiameter();
    if (depth >= mostFloor()) {
      throw new BadInput(
          "optimize.repair.depth",
          "is {}, but must be under {}, or next to no wall is left. Check the depth and its unit.",
          Quantity.length(depth),
          Quantity.length(mostFloor()));
    }
    if (length < depth - start().x() + slack) {
      throw new BadInput(
          "optimize.repair.length",
          "is {}{}, but must be over {}: the old fillet starts {} before the face, and {} is removed there too. Give more length, or less depth.",
          Quantity.length(length),
          length < given.length() ? " up to the next notch" : "",
          Quantity.length(depth - start().x()),
          Quantity.length(-start().x()),
          Quantity.length(depth));
    }
    if (faceDepth < leastFaceDepth() - slack) {
      throw new BadInput(
          "optimize.repair.faceDepth",
          "is {}{}, but must be at least {}: the old fillet runs out into the face, and {} is removed there too. Give more faceDepth, or less depth.",
          Quantity.length(faceDepth),
          faceDepth < Objects.requireNonNullElse(given.faceDepth(), depth)
              ? " up to the next notch"
              : "",
          Quantity.length(leastFaceDepth()),
          Quantity.length(depth));
    }
  }

  private static double assume(Notes notes, String key, double mm) {
    return notes.assume("optimize." + key, Quantity.length(mm)).value();
  }
}
