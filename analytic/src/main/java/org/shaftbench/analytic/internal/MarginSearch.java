package org.shaftbench.analytic.internal;

/**
 * Steers a search for the smallest value at which a margin reaches 1. A margin is nearly a power of
 * the value, so this is the secant method on their logarithms, with bisection where the margin
 * jumps or is 0.
 */
public final class MarginSearch {
  /** No step changes the value by more than this factor. */
  private static final double LONGEST_STEP = Math.log(10);

  private final double window;
  private double slope;
  private double failing = Double.NEGATIVE_INFINITY;
  private double passing = Double.POSITIVE_INFINITY;
  private double surplus = Double.POSITIVE_INFINITY;
  private double lastX = Double.NaN;
  private double lastY = Double.NaN;
  private boolean stalled;

  /**
   * Begins a search.
   *
   * @param exponent a guess at the power
   * @param window a margin from 1 to 1 plus this ends the search
   */
  public MarginSearch(double exponent, double window) {
    this.slope = exponent;
    this.window = window;
  }

  /** Takes a trial, and says whether it is the smallest so far that passes. */
  public boolean add(double value, double margin) {
    double x = Math.log(value);
    double y = Math.log(margin);
    double secant = (y - lastY) / (x - lastX);
    if (secant > 0 && Double.isFinite(secant)) {
      slope = secant;
    }
    stalled = Math.abs(y) > Math.abs(lastY) / 2;
    lastX = x;
    lastY = y;
    if (y < 0) {
      failing = Math.max(failing, x);
      return false;
    }
    if (x >= passing) {
      return false;
    }
    passing = x;
    surplus = y;
    return true;
  }

  /** Whether a trial passes within the window, or a jump has been pinned down as closely. */
  public boolean found() {
    return surplus <= window || passing - failing <= window / 3;
  }

  /** The value to try next. */
  public double next() {
    double step = (window / 2 - lastY) / slope;
    double x = lastX + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    boolean bracketed = Double.isFinite(passing - failing);
    if (bracketed && (stalled || !(x > failing && x < passing))) {
      x = (failing + passing) / 2;
    }
    return Math.exp(x);
  }
}
