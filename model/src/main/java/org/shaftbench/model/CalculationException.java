package org.shaftbench.model;

/** The input is valid, but the calculation could not be carried through. */
public final class CalculationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what failed and what to try instead. */
  public CalculationException(String message) {
    super(message);
  }
}
