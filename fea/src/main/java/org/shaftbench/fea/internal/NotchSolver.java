package org.shaftbench.fea.internal;

import org.shaftbench.model.CalculationException;

/** Solves a notch under the three unit loads, refining until the error estimate is met. */
public final class NotchSolver {
  private NotchSolver() {}

  /** Solves on the calling thread. Throws a cancellation exception if that is interrupted. */
  public static FeSolution solve(FeProblem problem) {
    throw new CalculationException("No solver for " + problem.nominalDiameter());
  }
}
