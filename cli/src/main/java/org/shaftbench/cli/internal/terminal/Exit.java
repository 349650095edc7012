package org.shaftbench.cli.internal.terminal;

/** The exit statuses that scripts rely on. Of several cases, the highest counts. */
public final class Exit {
  /** The calculation ran. */
  public static final int RAN = 0;

  /** With {@code --strict} a design did not pass, or {@code validate} missed. */
  public static final int NOT_PASSED = 1;

  /** The arguments or a file are wrong. */
  public static final int BAD_INPUT = 2;

  /** The calculation failed, or its result could not be written. */
  public static final int FAILED = 3;

  /** The reader of the output went away; shells report the same for other programs. */
  public static final int CLOSED_PIPE = 141;

  private Exit() {}
}
