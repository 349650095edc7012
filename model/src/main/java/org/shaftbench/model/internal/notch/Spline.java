package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/**
 * A splined length of shaft.
 *
 * @param rootDiameter between the teeth, if known; nominal stress is taken there
 */
public record Spline(double diameter, @Nullable Double rootDiameter, Form form, double bore)
    implements ConnectionNotch {
  /** The shape of the teeth. */
  public enum Form {
    STRAIGHT,
    SERRATED,
    INVOLUTE
  }

  /** Refuses a root above the teeth, and a bore that breaks through. */
  public Spline {
    NotchRules.section(diameter, bore);
    if (rootDiameter != null) {
      Require.positive("rootDiameter", length(rootDiameter));
      if (rootDiameter > diameter * (1 + 1e-9) || rootDiameter <= bore) {
        throw new BadInput(
            "rootDiameter",
            "is {}, but must lie above the bore, {}, and not above the outer diameter, {}. Give the diameter between the teeth.",
            length(rootDiameter),
            length(bore),
            length(diameter));
      }
    }
  }

  @Override
  public double nominalDiameter() {
    return rootDiameter != null ? rootDiameter : diameter;
  }

  @Override
  public double drawnDiameter() {
    return diameter;
  }

  @Override
  public Spline withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new Spline(
        change.of("diameter", diameter),
        rootDiameter == null ? null : change.of("rootDiameter", rootDiameter),
        form,
        newBore);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.spline(this);
  }

  @Override
  public String name() {
    return "spline";
  }

  @Override
  public boolean takesTorque() {
    return true;
  }
}
