package org.shaftbench.design.internal.optimize;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.option.OptimizeOptions;

/**
 * What a fillet may take, between its tangents to the cylinder and to the face.
 *
 * @param length along the axis
 * @param height above the small cylinder
 * @param faceAngle in degrees
 */
public record Room(double length, double height, double minRadius, double faceAngle) {
  /** The relative slack that lets a figure lie on its limit after a change of units. */
  static final double ROUNDING = 1e-12;

  private static final double DEFAULT_RADIUS_SHARE = 0.1;
  private static final Fillet UNIT_ARC = new SingleArc(1);

  /**
   * A fillet that a neighbour limits keeps this share of the way to it, for probes and machining.
   */
  static final double CLEAR_OF_NEIGHBOUR = 0.95;

  /** The room that the case states, or else the one that its own fillet takes, from an x on. */
  static Room of(Shoulder shoulder, OptimizeOptions options, double from, Notes notes) {
    double face = shoulder.faceAngle();
    double step = shoulder.stepHeight();
    double length =
        options.length() != null
            ? options.length()
            : assume(notes, "length", FilletDrawing.of(shoulder).length());
    double height =
        options.height() != null
            ? options.height()
            : assume(notes, "height", Math.min(step, shoulder.fillet().height(face)));
    if (height > step * (1 + ROUNDING)) {
      notes.warn(
          "room-above-step",
          "The room is {} high, but the step only {}. The fillet is kept within the step, so that"
              + " it meets the face on a tangent.",
          Quantity.length(height),
          Quantity.length(step));
      height = step;
    }
    double free = CLEAR_OF_NEIGHBOUR * (FilletDrawing.corner(shoulder).x() - from);
    if (length > free && free > 0) {
      length = free;
      warnOfNeighbour("length", free, notes);
    }
    double minRadius =
        options.minRadius() != null
            ? options.minRadius()
            : assume(notes, "minRadius", DEFAULT_RADIUS_SHARE * height);
    Room room = new Room(length, height, minRadius, face);
    room.requirePossible();
    return room;
  }

  /** Says that a limit was cut short. */
  static void warnOfNeighbour(String key, double free, Notes notes) {
    notes.warn(
        "room-at-neighbour",
        "optimize.{} reaches the next notch or the segment's end, so it is cut to {}.",
        key,
        Quantity.length(free));
  }

  /** The largest single radius that fits. */
  public double largestRadius() {
    return growth(UNIT_ARC);
  }

  /** Whether the fillet stays inside, and has no radius under the least. */
  public boolean admits(Fillet fillet) {
    return fillet.length(faceAngle) <= length * (1 + ROUNDING)
        && fillet.height(faceAngle) <= height * (1 + ROUNDING)
        && fillet.smallestRadius(faceAngle) >= minRadius * (1 - ROUNDING);
  }

  /** The same with each limit eased by a share. */
  Room widened(double share) {
    return new Room(length * (1 + share), height * (1 + share), minRadius * (1 - share), faceAngle);
  }

  /** The factor that makes a shape as large as the length and height allow. */
  double growth(Fillet shape) {
    return Math.min(length / shape.length(faceAngle), height / shape.height(faceAngle));
  }

  /**
   * No fillet without a smaller radius is shorter or lower than the one arc of the least radius.
   */
  private void requirePossible() {
    if (largestRadius() < minRadius * (1 - ROUNDING)) {
      throw new BadInput(
          "optimize.minRadius",
          "is {}, but must be at most {}: no fillet without a smaller radius fits a room {} long"
              + " and {} high. Lower it, or give more optimize.{}.",
          Quantity.length(minRadius),
          Quantity.length(largestRadius()),
          Quantity.length(length),
          Quantity.length(height),
          length < UNIT_ARC.length(faceAngle) * minRadius ? "length" : "height");
    }
  }

  private static double assume(Notes notes, String key, double mm) {
    return notes.assume("optimize." + key, Quantity.length(mm)).value();
  }
}
