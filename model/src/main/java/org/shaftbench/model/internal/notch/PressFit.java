package org.shaftbench.model.internal.notch;

import org.jspecify.annotations.Nullable;

/** The seat of a hub that is pressed or shrunk on. */
public record PressFit(double diameter, double bore, @Nullable ShrunkHub hub)
    implements ConnectionNotch {
  /** Refuses a bore that breaks through. */
  public PressFit {
    NotchRules.section(diameter, bore);
    if (hub != null) {
      hub.requireOn(diameter);
    }
  }

  /** The seat alone. */
  public PressFit(double diameter, double bore) {
    this(diameter, bore, null);
  }

  @Override
  public PressFit withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new PressFit(
        change.of("diameter", diameter), newBore, hub == null ? null : hub.withLengths(change));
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
