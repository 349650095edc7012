package org.shaftbench.design.internal.optimize;

import org.shaftbench.design.internal.engine.Progress;

/** Counts a search's solves, and reports from them how far it has come. */
final class SolveCounter {
  private static final String TASK = "Optimising the fillet";
  private static final int WHOLE = 100;

  /**
   * The number of solves is not known ahead, so the search only nears this; the rest is the end.
   */
  private static final int SEARCH = 95;

  /** About so many solves for each curve bring a search two thirds of the way. */
  private static final double SOLVES_A_CURVE = 13;

  private final Progress progress;
  private final double usual;
  private int solves;

  SolveCounter(Progress progress, int curves) {
    this.progress = progress;
    this.usual = SOLVES_A_CURVE * curves;
  }

  /** Notes that so many more solves begin. */
  void add(int more) {
    progress.report(TASK, Math.round(SEARCH * (1 - Math.exp(-solves / usual))), WHOLE);
    solves += more;
  }

  int solves() {
    return solves;
  }

  void finish() {
    progress.report(TASK, WHOLE, WHOLE);
  }
}
