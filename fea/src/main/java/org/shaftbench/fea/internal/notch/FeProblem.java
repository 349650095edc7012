package org.shaftbench.fea.internal.notch;

import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.TurnedNotch;

/**
 * A body of revolution to be solved under the three unit loads. Equal problems have equal
 * solutions.
 *
 * @param nominalDiameter the outer diameter of the section that gives the nominal stress
 * @param tolerance the relative error that the factors may have
 * @param firstCurve the first of the outline's curves on which peaks are sought; −1 takes in the
 *     plain cylinder on the left
 * @param lastCurve the last of them; the number of curves takes in the cylinder on the right
 */
public record FeProblem(
    Outline outline,
    double nominalDiameter,
    double poisson,
    double tolerance,
    int firstCurve,
    int lastCurve) {
  /** The tolerance unless the user sets another. */
  public static final double DEFAULT_TOLERANCE = 1e-3;

  /** The tightest tolerance that may be asked for. */
  public static final double MIN_TOLERANCE = 1e-6;

  /** The loosest: on coarser meshes than it needs, the error estimate itself is not reliable. */
  public static final double MAX_TOLERANCE = 0.1;

  /** The largest Poisson's ratio; towards 0.5 the elements lock. */
  public static final double MAX_POISSON = 0.49;

  /** Refuses values that the solver cannot honour. */
  public FeProblem {
    Require.within("material.poisson", Dimension.NUMBER.of(poisson), 0, MAX_POISSON);
    Require.within("tolerance", Dimension.NUMBER.of(tolerance), MIN_TOLERANCE, MAX_TOLERANCE);
  }

  /** Whether peaks are sought on this stretch of the boundary. */
  boolean watches(Span span) {
    return span.part() == Span.Part.OUTER
        && span.index() >= firstCurve
        && span.index() <= lastCurve;
  }

  /** An outline on its own, with peaks sought on its whole outer surface. */
  public static FeProblem of(
      Outline outline, double nominalDiameter, double poisson, double tolerance) {
    return new FeProblem(outline, nominalDiameter, poisson, tolerance, -1, outline.curves().size());
  }

  /** A notch on its own. */
  public static FeProblem of(TurnedNotch notch, double poisson, double tolerance) {
    return of(Outlines.of(notch), notch.nominalDiameter(), poisson, tolerance);
  }
}
