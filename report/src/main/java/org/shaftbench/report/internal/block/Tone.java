package org.shaftbench.report.internal.block;

import org.shaftbench.model.internal.Status;

/** How something stands. It gives a colour; the words must say the same. */
public enum Tone {
  PLAIN,
  /** Worth a look, but neither good nor bad. */
  NEUTRAL,
  GOOD,
  CAUTION,
  BAD;

  /** That of a result. */
  public static Tone of(Status status) {
    return of(status == Status.PASSES);
  }

  /** Good or bad. */
  public static Tone of(boolean met) {
    return met ? GOOD : BAD;
  }
}
