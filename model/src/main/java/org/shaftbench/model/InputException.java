package org.shaftbench.model;

/** The input is wrong. The message names the place, the cause and a remedy. */
public abstract class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** For the program's own kinds of bad input. */
  protected InputException() {}

  /** Where the fault lies, such as {@code notch.fillet.radius}; empty if in no one place. */
  public abstract String place();
}
