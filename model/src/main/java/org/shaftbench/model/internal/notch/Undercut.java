package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.Require;

/**
 * A relief at a shoulder: DIN 509's form E or F, or a round-bottomed groove against the face.
 *
 * @param smallDiameter the seat's diameter
 * @param width from the start of the ramp to the face; that of form U follows from its radius and
 *     depth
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
    @Nullable ShrunkHub hub,
    Form form)
    implements TurnedNotch {
  /** E and F have a ramp and a flat bottom, and F also cuts into the face. U is one arc. */
  public enum Form implements Keyed {
    E,
    F,
    U;

    @Override
    public String key() {
      return name();
    }
  }

  /**
   * One of form U. The face is tangent to its arc, and the seat cuts the arc off, or a square wall.
   */
  public static Undercut roundBottomed(
      double smallDiameter, double largeDiameter, double radius, double depth, double bore) {
    double width = radius + (depth < radius ? Math.sqrt(depth * (2 * radius - depth)) : radius);
    return new Undercut(smallDiameter, largeDiameter, radius, depth, width, 0, bore, null, Form.U);
  }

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
    if (form != Form.U) {
      form = faceDepth > 0 ? Form.F : Form.E;
    }
    if (form != Form.U && width < least * (1 - 1e-9)) {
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

  /** One of form E, or of form F if it cuts into the face, without a hub. */
  public Undercut(
      double smallDiameter,
      double largeDiameter,
      double radius,
      double depth,
      double width,
      double faceDepth,
      double bore) {
    this(
        smallDiameter,
        largeDiameter,
        radius,
        depth,
        width,
        faceDepth,
        bore,
        null,
        faceDepth > 0 ? Form.F : Form.E);
  }

  @Override
  public Undercut withHub(@Nullable ShrunkHub other) {
    return new Undercut(
        smallDiameter, largeDiameter, radius, depth, width, faceDepth, bore, other, form);
  }

  /** The axial length from the start of the ramp to the flat bottom. */
  public double rampLength() {
    return form == Form.U ? width - radius : rampLength(radius, depth);
  }

  /** The slope, in degrees, at which it would leave the seat if it were deep enough. */
  public double rampAngle() {
    return form == Form.U ? Shoulder.SQUARE : SEAT_RAMP;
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
    if (form == Form.U) {
      return roundBottomed(
              change.of("smallDiameter", smallDiameter),
              change.of("largeDiameter", largeDiameter),
              change.of("radius", radius),
              change.of("depth", depth),
              newBore)
          .withHub(hub == null ? null : hub.withLengths(change));
    }
    return new Undercut(
        change.of("smallDiameter", smallDiameter),
        change.of("largeDiameter", largeDiameter),
        change.of("radius", radius),
        change.of("depth", depth),
        change.of("width", width),
        change.of("faceDepth", faceDepth),
        newBore,
        hub == null ? null : hub.withLengths(change),
        form);
  }

  @Override
  public <R> R accept(TurnedVisitor<R> visitor) {
    return visitor.undercut(this);
  }

  @Override
  public String name() {
    return "undercut";
  }
}
