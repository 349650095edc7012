package org.shaftbench.model.internal.notch;

/** A notch that runs round the shaft, and so is solved by finite elements. */
public sealed interface TurnedNotch extends Notch permits Shoulder, Groove, Undercut, Profile {
  @Override
  TurnedNotch scaled(double factor);
}
