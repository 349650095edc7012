package org.shaftbench.design.internal.optimize;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/**
 * Rounds a fillet's figures to as few digits as cost next to nothing. They are fixed one by one,
 * each up or down, while those that are still free make up for it and keep the fillet in its room.
 */
final class DrawingFigures {
  /** What rounding may add to the cost, as a share. */
  private static final double ALLOWED_LOSS = 1e-3;

  /**
   * The shares of the reach for the step that makes up for a rounding, and for those that mend it.
   */
  private static final double[] STEPS = {1, 0.1, 0.01};

  /**
   * How finely the figures are written.
   *
   * @param digits significant ones of the largest length, in the case's unit
   * @param leastDigits the other lengths end at the same decimal place, but keep so many digits
   * @param decimals of the angles
   * @param reach how far from the optimum the free figures may move, in their logarithms
   */
  private record Precision(int digits, int leastDigits, int decimals, double reach) {}

  private static final List<Precision> PRECISIONS =
      List.of(
          new Precision(2, 2, 1, 0.04),
          new Precision(2, 2, 2, 0.04),
          new Precision(3, 2, 1, 0.02),
          new Precision(3, 2, 2, 0.015),
          new Precision(3, 3, 2, 0.005),
          new Precision(4, 3, 2, 0.003),
          new Precision(5, 4, 3, 0.001));

  private final LocalModel model;
  private final ContourFamily family;
  private final UnitSystem units;

  private DrawingFigures(LocalModel model, ContourFamily family, UnitSystem units) {
    this.model = model;
    this.family = family;
    this.units = units;
  }

  /** The model's own fillet, rounded; as it is only if no rounded one fits. */
  static double[] of(LocalModel model, FilletSolver prober, UnitSystem units) {
    DrawingFigures rounding = new DrawingFigures(model, prober.family(), units);
    double allowed = model.base().cost() + ALLOWED_LOSS;
    List<SolvedFillet> solved = new ArrayList<>();
    for (Precision precision : PRECISIONS) {
      double[] figures = rounding.to(precision);
      boolean last = precision.equals(PRECISIONS.get(PRECISIONS.size() - 1));
      if (rounding.fits(figures) && (last || model.cost(figures) <= allowed)) {
        Optional<SolvedFillet> probe = prober.best(List.of(figures));
        if (probe.isPresent() && probe.get().cost() <= allowed) {
          return figures;
        }
        probe.ifPresent(solved::add);
      }
    }
    return solved.stream()
        .min(Comparator.comparingDouble(SolvedFillet::cost))
        .orElse(model.base())
        .figures();
  }

  private double[] to(Precision precision) {
    double[] figures = model.base().figures();
    for (int index = 0; index < figures.length; index++) {
      double[] down = fix(figures, index, precision, RoundingMode.FLOOR);
      double[] up = fix(figures, index, precision, RoundingMode.CEILING);
      figures = score(up) < score(down) ? up : down;
    }
    return figures;
  }

  /** Rounds one figure, and moves those after it to suit. */
  private double[] fix(double[] from, int index, Precision precision, RoundingMode mode) {
    // The free figures start from the optimum again, or they would stray beyond the model's reach.
    double[] figures = model.base().figures();
    System.arraycopy(from, 0, figures, 0, index);
    figures[index] = round(from[index], index < family.lengths(), precision, mode);
    if (!family.valid(figures)) {
      return from;
    }
    double[] reaches = new double[figures.length];
    for (double share : STEPS) {
      Arrays.fill(reaches, index + 1, figures.length, share * precision.reach());
      double[] next = model.improve(figures, reaches);
      figures = family.valid(next) ? next : figures;
      if (fits(figures)) {
        break;
      }
    }
    return figures;
  }

  private double round(double value, boolean length, Precision precision, RoundingMode mode) {
    if (!length) {
      return BigDecimal.valueOf(value).setScale(precision.decimals(), mode).doubleValue();
    }
    double largest = Arrays.stream(model.base().figures(), 0, family.lengths()).max().orElseThrow();
    int decimals =
        Math.max(decimals(largest, precision.digits()), decimals(value, precision.leastDigits()));
    BigDecimal shown = BigDecimal.valueOf(units.fromInternal(value, Dimension.LENGTH));
    double rounded = shown.setScale(decimals, mode).doubleValue();
    return units.toInternal(rounded, Dimension.LENGTH);
  }

  /** The decimals at which a length has so many significant digits in the case's unit. */
  private int decimals(double mm, int digits) {
    return digits - 1 - (int) Math.floor(Math.log10(units.fromInternal(mm, Dimension.LENGTH)));
  }

  private double score(double[] figures) {
    double excess = Arrays.stream(family.excess(figures)).max().orElseThrow();
    return model.cost(figures) + (fits(figures) ? 0 : 1 + 100 * excess);
  }

  private boolean fits(double[] figures) {
    return family.admits(figures);
  }
}
