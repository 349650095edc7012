package org.shaftbench.model.internal.notch;

/** A splined length of shaft. */
public record Spline(double diameter, Form form, double bore) implements ConnectionNotch {
  /** The shape of the teeth. */
  public enum Form {
    STRAIGHT,
    SERRATED,
    INVOLUTE
  }

  /** Refuses a bore that breaks through. */
  public Spline {
    NotchRules.section(diameter, bore);
  }

  @Override
  public Spline withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new Spline(change.of("diameter", diameter), form, newBore);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.spline(this);
  }

  @Override
  public String name() {
    return "spline";
  }
}
