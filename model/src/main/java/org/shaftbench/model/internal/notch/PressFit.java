package org.shaftbench.model.internal.notch;

/** The seat of a hub that is pressed or shrunk on. */
public record PressFit(double diameter, double bore) implements ConnectionNotch {
  /** Refuses a bore that breaks through. */
  public PressFit {
    NotchRules.section(diameter, bore);
  }

  @Override
  public PressFit withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new PressFit(change.of("diameter", diameter), newBore);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.pressFit(this);
  }

  @Override
  public String name() {
    return "press fit";
  }
}
