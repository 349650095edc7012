package org.shaftbench.model.internal.notch;

import java.util.function.Function;
import java.util.function.Supplier;

/** A notch that runs round the shaft, and so is solved by finite elements. */
public sealed interface TurnedNotch extends Notch permits Shoulder, Groove, Undercut, Profile {
  @Override
  TurnedNotch withLengths(LengthChange change);

  @Override
  default TurnedNotch scaled(double factor) {
    return withLengths((key, length) -> length * factor);
  }

  /** The visitor's choice for this kind. */
  <R> R accept(TurnedVisitor<R> visitor);

  @Override
  default <R> R accept(NotchVisitor<R> visitor) {
    return accept((TurnedVisitor<R>) visitor);
  }

  @Override
  default <R> R byFamily(
      Function<TurnedNotch, R> turned, Function<ConnectionNotch, R> connection, Supplier<R> plain) {
    return turned.apply(this);
  }
}
