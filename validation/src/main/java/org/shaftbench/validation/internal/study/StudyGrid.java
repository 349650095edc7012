package org.shaftbench.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Require;

/**
 * The proportions that a study solves: every D/d with every r/d, both in rising order.
 *
 * @param boreRatio the bore over the small diameter; 0 for solid shafts
 */
public record StudyGrid(
    List<Double> diameterRatios, List<Double> radiusRatios, double boreRatio, double poisson) {
  /** The most values of either ratio. */
  public static final int MOST_VALUES = 100;

  /** It holds the charts' own ends, D/d of 1.01 and 6 and r/d of 0.002, 0.02 and 0.3, and more. */
  public static final StudyGrid DEFAULT =
      new StudyGrid(
          List.of(
              1.005, 1.01, 1.02, 1.03, 1.05, 1.07, 1.1, 1.15, 1.2, 1.3, 1.5, 2.0, 3.0, 6.0, 10.0),
          List.of(
              0.001, 0.002, 0.003, 0.005, 0.007, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.07, 0.1,
              0.15, 0.2, 0.3, 0.5),
          0,
          0.3);

  private static final String DIAMETERS = "--diameter-ratios";
  private static final String RADII = "--radius-ratios";

  /** Sorts the ratios, and refuses those outside the range that the solver holds for. */
  public StudyGrid {
    diameterRatios = checked(DIAMETERS, diameterRatios, 1.002, 10);
    radiusRatios = checked(RADII, radiusRatios, 0.0001, 2);
    Require.within("--bore-ratio", Dimension.NUMBER.of(boreRatio), 0, 0.95);
    Require.within("--poisson", Dimension.NUMBER.of(poisson), 0, FeProblem.MAX_POISSON);
  }

  /** Reads A,B,C or FROM:TO:COUNT for each ratio; one that is absent keeps its default. */
  public static StudyGrid parse(
      @Nullable String diameters, @Nullable String radii, double boreRatio, double poisson) {
    return new StudyGrid(
        diameters == null ? DEFAULT.diameterRatios : values(DIAMETERS, diameters, 1),
        radii == null ? DEFAULT.radiusRatios : values(RADII, radii, 0),
        boreRatio,
        poisson);
  }

  /** A range is spaced evenly in the logarithm of the distance from the origin: r/d, or D/d − 1. */
  private static List<Double> values(String flag, String text, double origin) {
    List<String> range = List.of(text.split(":", -1));
    if (range.size() == 1) {
      return Pattern.compile(",").splitAsStream(text).map(part -> number(flag, part)).toList();
    }
    double count = range.size() == 3 ? number(flag, range.get(2)) : 0;
    if (count != Math.rint(count) || count < 2 || count > MOST_VALUES) {
      throw new BadInput(
          flag,
          "is \"{}\". Write FROM:TO:COUNT with a whole COUNT from 2 to {}.",
          text,
          MOST_VALUES);
    }
    double from = number(flag, range.get(0));
    double to = number(flag, range.get(1));
    List<Double> values = new ArrayList<>(List.of(from, to));
    for (int i = 1; i < count - 1 && from > origin && to > origin; i++) {
      double value = (from - origin) * Math.pow((to - origin) / (from - origin), i / (count - 1));
      double rounded = origin + Double.parseDouble(Numbers.significant(value, 4));
      double clean = Double.parseDouble(Numbers.significant(rounded, 10));
      values.add(Math.max(Math.min(from, to), Math.min(Math.max(from, to), clean)));
    }
    return values;
  }

  private static double number(String flag, String text) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new BadInput(
          flag, "has \"{}\", which is not a number. Write A,B,C or FROM:TO:COUNT.", text);
    }
    return Double.parseDouble(text);
  }

  private static List<Double> checked(String flag, List<Double> values, double min, double max) {
    if (values.isEmpty() || values.size() > MOST_VALUES) {
      throw new BadInput(flag, "has {} values. Give from 1 to {}.", values.size(), MOST_VALUES);
    }
    values.forEach(value -> Require.within(flag, Dimension.NUMBER.of(value), min, max));
    return values.stream().distinct().sorted().toList();
  }
}
