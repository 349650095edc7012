package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.angle;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;

/**
 * A step from a small diameter up to a large one. The fillet leaves the small cylinder on a tangent
 * and turns to the face's angle; the large diameter cuts off a fillet taller than the step.
 */
public record Shoulder(
    double smallDiameter,
    double largeDiameter,
    Fillet fillet,
    double faceAngle,
    double bore,
    @Nullable ShrunkHub hub)
    implements TurnedNotch {
  /** The angle of a square face to the axis. */
  public static final double SQUARE = 90;

  /** Refuses dimensions that make no shoulder. */
  public Shoulder {
    NotchRules.step(smallDiameter, largeDiameter);
    NotchRules.bore(bore, smallDiameter);
    if (!(faceAngle > 0 && faceAngle <= SQUARE)) {
      throw new BadInput(
          "faceAngle",
          "is {}, but must be above 0° and at most 90°. Draw an overhanging face as a profile.",
          angle(faceAngle));
    }
    try {
      fillet.checkReaches(faceAngle);
    } catch (BadInput fault) {
      throw fault.under("fillet");
    }
    if (hub != null) {
      hub.requireOnStep(smallDiameter, largeDiameter);
    }
  }

  /** A shoulder without a hub. */
  public Shoulder(
      double smallDiameter, double largeDiameter, Fillet fillet, double faceAngle, double bore) {
    this(smallDiameter, largeDiameter, fillet, faceAngle, bore, null);
  }

  /** A solid shoulder with a square face. */
  public static Shoulder of(double smallDiameter, double largeDiameter, Fillet fillet) {
    return new Shoulder(smallDiameter, largeDiameter, fillet, SQUARE, 0);
  }

  /** The radial height of the step. */
  public double stepHeight() {
    return (largeDiameter - smallDiameter) / 2;
  }

  /** The same step with another fillet. */
  public Shoulder withFillet(Fillet other) {
    return new Shoulder(smallDiameter, largeDiameter, other, faceAngle, bore, hub);
  }

  @Override
  public Shoulder withHub(@Nullable ShrunkHub other) {
    return new Shoulder(smallDiameter, largeDiameter, fillet, faceAngle, bore, other);
  }

  @Override
  public double nominalDiameter() {
    return smallDiameter;
  }

  @Override
  public Shoulder withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new Shoulder(
        change.of("smallDiameter", smallDiameter),
        change.of("largeDiameter", largeDiameter),
        fillet.withLengths(change),
        faceAngle,
        newBore,
        hub == null ? null : hub.withLengths(change));
  }

  @Override
  public Shoulder scaled(double factor) {
    return withLengths((key, length) -> length * factor);
  }

  @Override
  public <R> R accept(TurnedVisitor<R> visitor) {
    return visitor.shoulder(this);
  }

  @Override
  public String name() {
    return "shoulder";
  }
}
