package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/**
 * A DIN 509 relief at a shoulder: form E, or form F where it also cuts into the face.
 *
 * @param smallDiameter the seat's diameter
 * @param width from the start of the ramp to the face
 * @param faceDepth how far it cuts into the face; 0 for form E
 */
public record Undercut(
    double smallDiameter,
    double largeDiameter,
    double radius,
    double depth,
    double width,
    double faceDepth,
    double bore,
    @Nullable ShrunkHub hub)
    implements TurnedNotch {
  /** The slope of the ramp on the seat, in degrees. */
  public static final double SEAT_RAMP = 15;

  /** The angle to the face of the ramp on which form F leaves it, in degrees. */
  public static final double FACE_RAMP = 8;

  /** Refuses dimensions that make no undercut. */
  public Undercut {
    NotchRules.step(smallDiameter, largeDiameter);
    NotchRules.cornerRadius("radius", radius);
    Require.positive("depth", length(depth));
    Require.positive("width", length(width));
    Require.notNegative("faceDepth", length(faceDepth));
    if (2 * depth >= smallDiameter) {
      throw new BadInput(
          "depth",
          "is {}, but must be under the seat's radius, {}. Give a shallower undercut.",
          length(depth),
          length(smallDiameter / 2));
    }
    NotchRules.bore(bore, smallDiameter - 2 * depth);
    double least = rampLength(radius, depth) + radius - faceDepth;
    if (width < least * (1 - 1e-9)) {
      throw new BadInput(
          "width",
          "is {}, but the ramp and the two corners need {}. Widen it, or give a smaller radius or"
              + " depth.",
          length(width),
          length(least));
    }
    if (hub != null) {
      hub.requireOnStep(smallDiameter, largeDiameter);
    }
  }

  /** An undercut without a hub. */
  public Undercut(
      double smallDiameter,
      double largeDiameter,
      double radius,
      double depth,
      double width,
      double faceDepth,
      double bore) {
    this(smallDiameter, largeDiameter, radius, depth, width, faceDepth, bore, null);
  }

  @Override
  public Undercut withHub(@Nullable ShrunkHub other) {
    return new Undercut(smallDiameter, largeDiameter, radius, depth, width, faceDepth, bore, other);
  }

  /** The axial length from the start of the ramp to the flat bottom. */
  public double rampLength() {
    return rampLength(radius, depth);
  }

  /** Where the corner's arc alone is deeper than the undercut, the seat cuts it off. */
  private static double rampLength(double radius, double depth) {
    double ramp = Math.toRadians(SEAT_RAMP);
    if (radius * (1 - Math.cos(ramp)) >= depth) {
      return Math.sqrt(depth * (2 * radius - depth));
    }
    return depth / Math.tan(ramp) + radius * Math.tan(ramp / 2);
  }

  @Override
  public double drawnDiameter() {
    return smallDiameter;
  }

  @Override
  public double nominalDiameter() {
    return smallDiameter - 2 * depth;
  }

  @Override
  public Undercut withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new Undercut(
        change.of("smallDiameter", smallDiameter),
        change.of("largeDiameter", largeDiameter),
        change.of("radius", radius),
        change.of("depth", depth),
        change.of("width", width),
        change.of("faceDepth", faceDepth),
        newBore,
        hub == null ? null : hub.withLengths(change));
  }

  @Override
  public <R> R accept(TurnedVisitor<R> visitor) {
    return visitor.undercut(this);
  }

  @Override
  public String name() {
    return "undercut";
  }

  @Override
  public boolean isStep() {
    return true;
  }
}
