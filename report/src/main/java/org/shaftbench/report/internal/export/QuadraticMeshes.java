package org.shaftbench.report.internal.export;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.FeProblem;
import org.shaftbench.fea.internal.FeSolution;
import org.shaftbench.fea.internal.LoadFactors;
import org.shaftbench.fea.internal.SurfacePoint;
import org.shaftbench.mesh.internal.Mesh;
import org.shaftbench.mesh.internal.Mesher;
import org.shaftbench.mesh.internal.Point;
import org.shaftbench.mesh.internal.Span;
import org.shaftbench.model.Load;

/**
 * Meridian meshes for quadratic elements, whose nodal stresses need far smaller sides than the
 * solver's own. Each triangle becomes a ring of wedges, so only the sides near a peak are divided.
 */
final class QuadraticMeshes {
  private static final double FINENESS = 0.55;

  /** The sides whose stress is above this share of a peak are halved. */
  private static final double HOT = 0.9;

  private QuadraticMeshes() {}

  static Mesh of(FeSolution solution) {
    FeProblem problem = solution.problem();
    Mesher mesher =
        new Mesher(problem.outline(), FINENESS, problem.firstCurve(), problem.lastCurve());
    Mesh mesh = mesher.mesh();
    List<Point> hot = Stream.of(Load.values()).flatMap(load -> hot(solution, load)).toList();
    return mesher.refine(
        mesh, mesh.boundary().stream().filter(side -> reaches(side.span(), hot)).toList());
  }

  private static Stream<Point> hot(FeSolution solution, Load load) {
    FeProblem problem = solution.problem();
    LoadFactors peaks = solution.factors().get(load);
    return solution.field().surface(load).stream()
        .filter(at -> at.curve() >= problem.firstCurve() && at.curve() <= problem.lastCurve())
        .filter(
            at ->
                Math.abs(at.principal()) >= HOT * peaks.kt()
                    || at.vonMises() >= HOT * peaks.ktVonMises())
        .map(SurfacePoint::point);
  }

  private static boolean reaches(Span span, List<Point> points) {
    Point middle = span.at(0.5);
    double half = span.length() / 2;
    return span.part() == Span.Part.OUTER
        && points.stream().anyMatch(point -> point.distance(middle) <= half);
  }
}
