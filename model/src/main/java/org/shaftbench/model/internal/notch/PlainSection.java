package org.shaftbench.model.internal.notch;

import java.util.function.Function;
import java.util.function.Supplier;

/** A section of a shaft with no notch, whose factors are all 1. */
public record PlainSection(double diameter, double bore) implements Notch {
  /** Refuses a bore that breaks through. */
  public PlainSection {
    NotchRules.section(diameter, bore);
  }

  @Override
  public double nominalDiameter() {
    return diameter;
  }

  @Override
  public double largeDiameter() {
    return diameter;
  }

  @Override
  public PlainSection withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new PlainSection(change.of("diameter", diameter), newBore);
  }

  @Override
  public <R> R accept(NotchVisitor<R> visitor) {
    return visitor.plain(this);
  }

  @Override
  public String name() {
    return "plain section";
  }

  @Override
  public <R> R byFamily(
      Function<TurnedNotch, R> turned, Function<ConnectionNotch, R> connection, Supplier<R> plain) {
    return plain.get();
  }
}
