package org.shaftbench.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * The chart fits against finite elements. Only converged solutions are in it.
 *
 * @param points by family, then D/d, then r/d
 * @param twoRadius the factors for the design charts, in the order of their shapes
 * @param methods the fatigue methods on a series of shoulders
 * @param failures each geometry that was left out, with the reason
 */
public record Study(
    StudyGrid grid,
    double tolerance,
    List<GridPoint> points,
    Map<TwoRadiusShape, PerLoad<LoadFactors>> twoRadius,
    List<MethodPoint> methods,
    SolidStudy solids,
    List<String> failures) {

  /** A study without keyseats and cross holes. */
  public Study(
      StudyGrid grid,
      double tolerance,
      List<GridPoint> points,
      Map<TwoRadiusShape, PerLoad<LoadFactors>> twoRadius,
      List<MethodPoint> methods,
      List<String> failures) {
    this(grid, tolerance, points, twoRadius, methods, SolidStudy.NONE, failures);
  }

  /** The same with keyseats and cross holes. */
  public Study with(SolidStudy solved) {
    return new Study(
        grid,
        tolerance,
        points,
        twoRadius,
        methods,
        solved,
        Stream.concat(failures.stream(), solved.failures().stream()).toList());
  }

  /** The points of one family. */
  public List<GridPoint> points(Family family) {
    return points.stream().filter(point -> point.family() == family).toList();
  }

  /** The fits that have this family and load. */
  public List<ScfSource> sources(Family family, Load load) {
    List<GridPoint> all = points(family);
    return ScfSource.charts().stream()
        .filter(source -> all.stream().anyMatch(point -> point.chart(source, load).isPresent()))
        .toList();
  }

  /** The score of each fit that has a point in its range, by family, load and source. */
  public List<FitScore> scores() {
    List<FitScore> scores = new ArrayList<>();
    for (Family family : Family.values()) {
      for (Load load : List.of(Load.BENDING, Load.TORSION, Load.AXIAL)) {
        for (ScfSource source : ScfSource.charts()) {
          FitScore.of(family, load, source, points).ifPresent(scores::add);
        }
      }
    }
    return scores;
  }

  /** The largest estimated relative error of any factor. */
  public double largestError() {
    return Stream.concat(points.stream().map(GridPoint::fe), twoRadius.values().stream())
        .flatMap(fe -> Stream.of(Load.values()).map(fe::get))
        .mapToDouble(LoadFactors::error)
        .max()
        .orElse(0);
  }
}
