package org.shaftbench.fea.internal.notch;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.Mesher;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.TurnedNotch;

/**
 * A body of revolution to be solved under the three unit loads. Equal problems have equal
 * solutions.
 *
 * @param nominal the section that gives the nominal stress
 * @param watched the names of the boundaries on which peaks are sought
 * @param tolerance the relative error that the factors may have
 */
public record FeProblem(
    Region region, double poisson, Section nominal, Set<String> watched, double tolerance) {
  /** The tolerance unless the user sets another. */
  public static final double DEFAULT_TOLERANCE = 1e-3;

  /** The tightest tolerance that may be asked for. */
  public static final double MIN_TOLERANCE = 1e-6;

  /** The loosest: on coarser meshes than it needs, the error estimate itself is not reliable. */
  public static final double MAX_TOLERANCE = 0.1;

  /** The largest Poisson's ratio; towards 0.5 the elements lock. */
  public static final double MAX_POISSON = 0.49;

  private static final Set<String> WHOLE =
      Stream.concat(Regions.OUTER.stream(), Stream.of(Regions.BORE_NOTCH))
          .collect(Collectors.toUnmodifiableSet());

  /** Refuses values that the solver cannot honour. */
  public FeProblem {
    Require.within("material.poisson", Dimension.NUMBER.of(poisson), 0, MAX_POISSON);
    requireTolerance(tolerance);
  }

  /** Refuses a tolerance outside the solver's range. */
  public static void requireTolerance(double tolerance) {
    Require.within("tolerance", Dimension.NUMBER.of(tolerance), MIN_TOLERANCE, MAX_TOLERANCE);
  }

  /** A notch among its neighbours, with peaks sought on the curves from the first to the last. */
  public FeProblem(
      Outline outline,
      double nominalDiameter,
      double poisson,
      double tolerance,
      int first,
      int last) {
    this(
        Regions.around(outline, first, last, 0, -1),
        poisson,
        new Section(nominalDiameter, outline.bore()),
        Set.of(Regions.NOTCH),
        tolerance);
  }

  /** An outline on its own, with peaks sought on its whole surface. */
  public static FeProblem of(
      Outline outline, double nominalDiameter, double poisson, double tolerance) {
    Section nominal = new Section(nominalDiameter, outline.bore());
    return new FeProblem(Regions.around(outline), poisson, nominal, WHOLE, tolerance);
  }

  /** A notch on its own. */
  public static FeProblem of(TurnedNotch notch, double poisson, double tolerance) {
    return of(Outlines.of(notch), notch.nominalDiameter(), poisson, tolerance);
  }

  /** Whether peaks are sought on this stretch of the boundary. */
  public boolean watches(Span span) {
    return watched.contains(span.boundary());
  }

  /** Whether they are sought there, and it is of the outer surface. */
  public boolean watchesOutside(Span span) {
    return watches(span) && Regions.OUTER.contains(span.boundary());
  }

  /** A mesher that is fine where peaks are sought; the solver starts at a fineness of 1. */
  public Mesher mesher(double fineness) {
    return new Mesher(region, watched, fineness);
  }

  /** The notch and its neighbours, and a watched bore, without the ends. */
  public Outline outline() {
    return new Outline(
        region.curves(Regions.DRAWN),
        nominal.bore(),
        region.curves(Set.of(Regions.BORE_NOTCH)),
        null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FeProblem problem
        && Double.compare(poisson, problem.poisson) == 0
        && Double.compare(tolerance, problem.tolerance) == 0
        && nominal.equals(problem.nominal)
        && watched.equals(problem.watched)
        && region.equals(problem.region);
  }

  /**
   * By the middles of the curves. Linking the records' own hashes takes a tenth of a cold start.
   */
  @Override
  public int hashCode() {
    int hash = Double.hashCode(tolerance) + 31 * Double.hashCode(poisson) + watched.hashCode();
    for (Span span : region.spans()) {
      Point middle = span.at(0.5);
      hash = 31 * (31 * hash + Double.hashCode(middle.x())) + Double.hashCode(middle.r());
    }
    return hash;
  }

  /** The outer diameter of the nominal section. */
  public double nominalDiameter() {
    return nominal.diameter();
  }
}
