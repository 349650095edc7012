package org.shaftbench.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.Numbers;

/** Round numbers for axes and scales. */
public final class Ticks {
  /** A tick this share of a step outside the range still counts as inside. */
  private static final double SLACK = 1e-9;

  private static final int MOST = 1000;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Ticks() {}

  /** The smallest step of 1, 2 or 5 times a power of ten that gives at most so many intervals. */
  public static double step(double span, double intervals) {
    double raw = span / Math.max(1, intervals);
    double power = Math.pow(10, Math.floor(Math.log10(raw)));
    for (int digit : new int[] {1, 2, 5}) {
      if (digit * power >= raw * (1 - SLACK)) {
        return digit * power;
      }
    }
    return 10 * power;
  }

  /** The multiples of a step within a range. */
  public static List<Double> multiples(double min, double max, double step) {
    List<Double> ticks = new ArrayList<>();
    double first = Math.ceil(min / step - SLACK);
    for (int i = 0; i < MOST && first + i <= max / step + SLACK; i++) {
      ticks.add((first + i) * step);
    }
    return ticks;
  }

  /** The values of these leading digits, in every decade of a range. */
  static List<Double> decades(double min, double max, int... digits) {
    List<Double> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max) + SLACK; power++) {
      for (int digit : digits) {
        double tick = digit * Math.pow(10, power);
        if (tick >= min * (1 - SLACK) && tick <= max * (1 + SLACK)) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  /** A number with a true minus sign. */
  public static String label(double value, int digits) {
    return Numbers.significant(value, digits).replace('-', '−');
  }

  /** A power of ten, such as 10⁶. */
  static String power(double value) {
    long exponent = Math.round(Math.log10(value));
    StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    Long.toString(Math.abs(exponent))
        .chars()
        .forEach(c -> text.append(SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }
}
