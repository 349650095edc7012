package org.shaftbench.model.internal.notch;

import java.util.function.Function;
import java.util.function.Supplier;

/** A notch that is not axisymmetric: its factors come from tables, not from finite elements. */
public sealed interface ConnectionNotch extends Notch permits Keyseat, CrossHole, PressFit, Spline {
  /** The shaft's outer diameter. */
  double diameter();

  @Override
  default double nominalDiameter() {
    return diameter();
  }

  @Override
  default double largeDiameter() {
    return diameter();
  }

  /** The visitor's choice for this kind. */
  <R> R accept(ConnectionVisitor<R> visitor);

  @Override
  default <R> R accept(NotchVisitor<R> visitor) {
    return accept((ConnectionVisitor<R>) visitor);
  }

  @Override
  default <R> R byFamily(
      Function<TurnedNotch, R> turned, Function<ConnectionNotch, R> connection, Supplier<R> plain) {
    return connection.apply(this);
  }
}
