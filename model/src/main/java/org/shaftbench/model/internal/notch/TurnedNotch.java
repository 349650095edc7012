package org.shaftbench.model.internal.notch;

/** A notch that runs round the shaft, and so is solved by finite elements. */
public sealed interface TurnedNotch extends Notch permits Shoulder, Groove, Undercut, Profile {
  @Override
  TurnedNotch scaled(double factor);

  /** The visitor's choice for this kind. */
  <R> R accept(TurnedVisitor<R> visitor);

  @Override
  default <R> R accept(NotchVisitor<R> visitor) {
    return accept((TurnedVisitor<R>) visitor);
  }
}
