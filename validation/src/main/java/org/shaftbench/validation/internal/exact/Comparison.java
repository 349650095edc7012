package org.shaftbench.validation.internal.exact;

/**
 * A computed value beside the one that it should be.
 *
 * @param name the body
 * @param quantity what is compared
 * @param limit the relative error that still passes
 * @param converged whether every solve behind the computed value met its tolerance
 */
public record Comparison(
    Basis basis,
    String name,
    String quantity,
    double expected,
    double computed,
    double limit,
    boolean converged) {

  /** Where an expected value comes from. */
  public enum Basis {
    /** The theory of elasticity. */
    EXACT,
    /** Someone else's calculation, which has an error of its own. */
    PUBLISHED
  }

  /** Computed over expected, less 1. */
  public double error() {
    return computed / expected - 1;
  }

  /** Whether a converged solution lies within the limit. */
  public boolean passed() {
    return converged && Math.abs(error()) <= limit;
  }
}
