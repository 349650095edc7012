package org.shaftbench.fea.internal.solid;

import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * A keyseat or a cross hole to be solved. Equal problems have equal solutions.
 *
 * @param tolerance the relative error that the factors may have
 */
public record SolidProblem(SolidNotch notch, double poisson, double tolerance) {
  /** The tolerance unless the user sets another. Each halving takes about three times as long. */
  public static final double DEFAULT_TOLERANCE = 0.01;

  /** Refuses values that the solver cannot honour. */
  public SolidProblem {
    Require.within("material.poisson", Dimension.NUMBER.of(poisson), 0, FeProblem.MAX_POISSON);
    Require.within(
        "tolerance",
        Dimension.NUMBER.of(tolerance),
        FeProblem.MIN_TOLERANCE,
        FeProblem.MAX_TOLERANCE);
  }
}
