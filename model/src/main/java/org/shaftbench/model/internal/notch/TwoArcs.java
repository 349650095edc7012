package org.shaftbench.model.internal.notch;

import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * Two tangent arcs, as a drawing gives them: by their radii and the height or length of the whole.
 *
 * @param first the radius on the small cylinder
 * @param second the radius on the face
 * @param measure which extent is given
 * @param extent that height or length
 */
public record TwoArcs(double first, double second, Measure measure, double extent)
    implements ArcFillet {
  /** The relative slack that lets an extent lie on its limit after a change of units. */
  private static final double ROUNDING = 1e-9;

  /** The extent that fixes where the arcs join. */
  public enum Measure {
    HEIGHT,
    LENGTH;

    /** Its key in a case file. */
    public String key() {
      return this == HEIGHT ? "height" : "length";
    }

    /** This extent of an arc of unit radius that turns from the cylinder to the angle. */
    double ofUnitArc(double degrees) {
      double angle = Math.toRadians(degrees);
      return this == HEIGHT ? 1 - Math.cos(angle) : Math.sin(angle);
    }
  }

  /** Refuses a sharp corner. */
  public TwoArcs {
    NotchRules.cornerRadius("radii[0]", first);
    NotchRules.cornerRadius("radii[1]", second);
    Require.positive(measure.key(), Quantity.length(extent));
  }

  @Override
  public List<Double> radii() {
    return List.of(first, second);
  }

  @Override
  public List<Double> joinAngles(double faceAngle) {
    if (first == second) {
      return List.of(faceAngle / 2);
    }
    double whole = measure.ofUnitArc(faceAngle);
    double part = Math.max(0, Math.min(whole, (extent - second * whole) / (first - second)));
    double join = measure == Measure.HEIGHT ? Math.acos(1 - part) : Math.asin(part);
    return List.of(Math.min(faceAngle, Math.toDegrees(join)));
  }

  @Override
  public void checkReaches(double faceAngle) {
    double least = Math.min(first, second) * measure.ofUnitArc(faceAngle);
    double most = Math.max(first, second) * measure.ofUnitArc(faceAngle);
    if (extent < least * (1 - ROUNDING) || extent > most * (1 + ROUNDING)) {
      throw new BadInput(
          measure.key(),
          "is {}, but arcs of {} and {} can meet only for a {} from {} to {}. Change it or the"
              + " radii.",
          Quantity.length(extent),
          Quantity.length(first),
          Quantity.length(second),
          measure.key(),
          Quantity.length(least),
          Quantity.length(most));
    }
  }

  @Override
  public TwoArcs withLengths(LengthChange change) {
    return new TwoArcs(
        change.of("fillet.radii[0]", first),
        change.of("fillet.radii[1]", second),
        measure,
        change.of("fillet." + measure.key(), extent));
  }

  @Override
  public <R> R accept(FilletVisitor<R> visitor) {
    return visitor.twoArcs(this);
  }
}
