package org.shaftbench.model.internal.notch;

/** The seat of a hub that is pressed or shrunk on. */
public record PressFit(double diameter, double bore) implements ConnectionNotch {
  /** Refuses a bore that breaks through. */
  public PressFit {
    NotchRules.section(diameter, bore);
  }

  @Override
  public PressFit scaled(double factor) {
    return new PressFit(diameter * factor, bore * factor);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.pressFit(this);
  }
}
