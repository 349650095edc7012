package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/**
 * A U-groove, or a flat bottom with two corner radii.
 *
 * @param width between the walls; twice the radius for a U-groove
 * @param ring whether it holds a retaining ring
 */
public record Groove(
    double smallDiameter,
    double largeDiameter,
    double radius,
    double width,
    boolean ring,
    double bore)
    implements TurnedNotch {
  /** The relative slack within which a width counts as twice the radius. */
  private static final double ROUNDING = 1e-9;

  /** Refuses dimensions that make no groove. */
  public Groove {
    NotchRules.step(smallDiameter, largeDiameter);
    NotchRules.bore(bore, smallDiameter);
    NotchRules.cornerRadius("radius", radius);
    Require.positive("width", length(width));
    if (width < 2 * radius * (1 - ROUNDING)) {
      throw new BadInput(
          "width",
          "is {}, but must be at least twice the radius, {}. Widen it, or leave it out for a"
              + " U-groove.",
          length(width),
          length(2 * radius));
    }
  }

  /** A U-groove in a solid shaft. */
  public static Groove of(double smallDiameter, double largeDiameter, double radius) {
    return new Groove(smallDiameter, largeDiameter, radius, 2 * radius, false, 0);
  }

  /** The radial depth. */
  public double depth() {
    return (largeDiameter - smallDiameter) / 2;
  }

  /** Whether a flat lies between the two corners. */
  public boolean flatBottomed() {
    return width > 2 * radius * (1 + ROUNDING);
  }

  @Override
  public double nominalDiameter() {
    return smallDiameter;
  }

  @Override
  public Groove withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    double small = change.of("smallDiameter", smallDiameter);
    double large = change.of("largeDiameter", largeDiameter);
    double corner = change.of("radius", radius);
    return new Groove(
        small,
        large,
        corner,
        flatBottomed() ? change.of("width", width) : 2 * corner,
        ring,
        newBore);
  }

  @Override
  public <R> R accept(TurnedVisitor<R> visitor) {
    return visitor.groove(this);
  }

  @Override
  public String name() {
    return ring ? "ring groove" : "groove";
  }
}
