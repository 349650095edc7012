package org.shaftbench.cli.internal;

/** The exit statuses that scripts rely on. Of several cases, the highest counts. */
final class Exit {
  /** The calculation ran. */
  static final int RAN = 0;

  /** With {@code --strict} a design did not pass, or {@code validate} missed. */
  static final int NOT_PASSED = 1;

  /** The arguments or a file are wrong. */
  static final int BAD_INPUT = 2;

  /** The calculation failed, or its result could not be written. */
  static final int FAILED = 3;

  /** The reader of the output went away; shells report the same for other programs. */
  static final int CLOSED_PIPE = 141;

  private Exit() {}
}
