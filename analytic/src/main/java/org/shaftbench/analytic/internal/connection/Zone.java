package org.shaftbench.analytic.internal.connection;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.internal.BadInput;

/**
 * An ISO 286 tolerance zone at one size, such as H7 or g6. Capitals are holes.
 *
 * @param lower the lower deviation from the size, in mm
 */
public record Zone(String name, double size, double lower, double upper) {
  private static final Pattern NAME = Pattern.compile("([A-Z]{1,2}|[a-z]{1,2})(\\d{1,2})");
  private static final SizeTable GRADES = new SizeTable("iso286-grades.csv");
  private static final SizeTable DEVIATIONS = new SizeTable("iso286-shaft-deviations.csv");
  private static final double MICRONS_PER_MM = 1000;

  /** The zone of a designation at a size in mm, up to 3150 mm. */
  public static Zone of(double size, String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw refusal(name, "is no tolerance zone. Write a letter and a grade, such as H7 or g6.");
    }
    String letter = parts.group(1).toLowerCase(Locale.ROOT);
    boolean hole = !letter.equals(parts.group(1));
    int grade = Integer.parseInt(parts.group(2));
    double width = tolerance(size, grade, name);
    double lower = lowerDeviation(size, letter, hole, grade, name);
    return new Zone(name, size, lower / MICRONS_PER_MM + 0.0, (lower + width) / MICRONS_PER_MM);
  }

  /** Whether it is a hole's. */
  public boolean isHole() {
    return Character.isUpperCase(name.charAt(0));
  }

  /** The smallest diameter. */
  public double min() {
    return size + lower;
  }

  /** The largest diameter. */
  public double max() {
    return size + upper;
  }

  /** In µm. A hole's zone is the mirror image of the shaft's with the same letter. */
  private static double lowerDeviation(
      double size, String letter, boolean hole, int grade, String name) {
    double width = tolerance(size, grade, name);
    ResourceTable.Row row = DEVIATIONS.holding(size, "mm", "ISO 286");
    if (letter.equals("js")) {
      return -width / 2;
    }
    if (row.has(letter + "_es_um")) {
      double upper = row.number(letter + "_es_um");
      return hole ? -upper : upper - width;
    }
    if (!row.has(letter + "_ei_um")) {
      throw refusal(
          name,
          "is not in the table, which has c (up to 500 mm), d to h, js, k, m, n, p, r, s and u.");
    }
    double lower = row.number(letter + "_ei_um");
    if (hole) {
      return upperOfTightHole(size, letter, grade, name, lower) - width;
    }
    return letter.equals("k") && grade > 7 ? 0 : lower;
  }

  /**
   * From 3 to 500 mm a fine hole is moved up by its grade's step Δ, so that P7/h6 fits as H7/p6.
   */
  private static double upperOfTightHole(
      double size, String letter, int grade, String name, double shaft) {
    boolean fine = grade <= ("kmn".contains(letter) ? 8 : 7);
    if (grade < 6 || (!fine && "kn".contains(letter))) {
      throw refusal(
          name,
          "is not in the table, which has holes K and N in grades 6 to 8, and M to U from 6.");
    }
    double nominal = size * (1 - SizeTable.ROUNDING);
    if (!fine || nominal <= 3 || nominal > 500) {
      return -shaft;
    }
    if (name.equals("M6") && nominal > 250 && nominal <= 315) {
      return -9; // The standard's one exception to its rule.
    }
    return tolerance(size, grade, name) - tolerance(size, grade - 1, name) - shaft;
  }

  private static double tolerance(double size, int grade, String name) {
    ResourceTable.Row row = GRADES.holding(size, "mm", "ISO 286");
    if (!row.has("IT" + grade + "_um")) {
      throw refusal(name, "has a grade outside the table. Choose one from 5 to 13.");
    }
    return row.number("IT" + grade + "_um");
  }

  private static BadInput refusal(String name, String problem) {
    return new BadInput("", "\"{}\" {}", name, problem);
  }
}
