package org.shaftbench.validation.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * How one fit compares with FE at the points of a study that lie inside its range. Deviations are
 * fit / FE − 1, so a negative one is unsafe.
 *
 * @param points at least one
 */
public record FitScore(Family family, Load load, ScfSource source, List<GridPoint> points) {
  /** A fit that is lower by more than this counts as far too low. */
  public static final double FAR = 0.05;

  /** The score, unless no point lies inside the fit's range. */
  static Optional<FitScore> of(Family family, Load load, ScfSource source, List<GridPoint> all) {
    List<GridPoint> inside =
        all.stream().filter(p -> p.family() == family && p.inRange(source, load)).toList();
    return inside.isEmpty()
        ? Optional.empty()
        : Optional.of(new FitScore(family, load, source, inside));
  }

  /** The point with the lowest deviation. */
  public GridPoint worstPoint() {
    return points.stream().min(Comparator.comparingDouble(this::deviation)).orElseThrow();
  }

  /** The lowest deviation. */
  public double worst() {
    return deviation(worstPoint());
  }

  /** The highest deviation. */
  public double highest() {
    return points.stream().mapToDouble(this::deviation).max().orElseThrow();
  }

  /** The mean deviation, with its sign. */
  public double mean() {
    return points.stream().mapToDouble(this::deviation).average().orElseThrow();
  }

  /** The share of the points at which the fit is under FE. */
  public double shareUnsafe() {
    return share(deviation -> deviation < 0);
  }

  /** The share at which it is {@link #FAR} under. */
  public double shareFarUnsafe() {
    return share(deviation -> deviation < -FAR);
  }

  private double share(DoublePredicate test) {
    return (double) points.stream().mapToDouble(this::deviation).filter(test).count()
        / points.size();
  }

  private double deviation(GridPoint point) {
    return point.deviation(source, load);
  }
}
