package org.shaftbench.report.internal.format;

import java.util.Locale;
import org.shaftbench.model.internal.Numbers;

/** Pure numbers and names as a designer reads them. */
public final class Show {
  private static final int MOST_DECIMALS = 9;

  private Show() {}

  /** A stress concentration or other factor: {@code 1.948}. */
  public static String factor(double value) {
    return Numbers.fixed(value, 3);
  }

  /** A safety factor: {@code 1.82}, or {@code infinite}. */
  public static String safety(double value) {
    boolean extreme = value >= 1e4 || (value > 0 && value < 0.1);
    return extreme ? Numbers.significant(value, 2) : Numbers.fixed(value, 2);
  }

  /** A safety factor with enough decimals that a miss never looks as if it met the requirement. */
  public static String safety(double value, double required) {
    String shown = safety(value);
    for (int decimals = 3; decimals <= MOST_DECIMALS && misleads(shown, value, required); ) {
      shown = Numbers.fixed(value, decimals++);
    }
    return shown;
  }

  private static boolean misleads(String shown, double value, double required) {
    double met = required * (1 - 1e-9);
    return Double.isFinite(value) && (Double.parseDouble(shown) >= met) != (value >= met);
  }

  /** A fraction as a percentage: {@code 18.8 %}. */
  public static String percent(double fraction) {
    return Numbers.fixed(100 * fraction, 1) + " %";
  }

  /** A deviation, with its sign: {@code +3.1 %}. */
  public static String signedPercent(double fraction) {
    return (fraction >= 0.0005 ? "+" : "") + percent(fraction);
  }

  /** A small relative error, to two digits: {@code 0.032 %}. */
  public static String error(double fraction) {
    if (!Double.isFinite(fraction)) {
      return "unknown";
    }
    return fraction < 1e-6 ? "< 0.0001 %" : Numbers.significant(100 * fraction, 2) + " %";
  }

  /** A number of cycles, to three digits: {@code 48200}, {@code 1.25e6} or {@code infinite}. */
  public static String cycles(double count) {
    if (count < 1e6 || Double.isInfinite(count)) {
      return Numbers.significant(count, 3);
    }
    int exponent = (int) Math.floor(Math.log10(count / 0.9995));
    return Numbers.significant(count / Math.pow(10, exponent), 3) + "e" + exponent;
  }

  /** A constant's name in lower case with hyphens: {@code end-milled}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The words with a capital first letter. */
  public static String capital(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
