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
  public Spline scaled(double factor) {
    return new Spline(diameter * factor, form, bore * factor);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.spline(this);
  }
}
