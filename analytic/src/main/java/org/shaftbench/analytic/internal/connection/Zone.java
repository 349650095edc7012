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
  private static final SizeTable J_DEVIATIONS = new SizeTable("iso286-j-deviations.csv");
  private static final double MICRONS_PER_MM = 1000;

  /** In mm: the standard's rules change above each of these sizes. */
  private static final double TINY = 1;

  private static final double SMALL = 3;
  private static final double LARGE = 500;

  /** The zone of a designation at a size in mm, up to 3150 mm. */
  public static Zone of(double size, String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw refusal(name, "is no tolerance zone. Write a letter and a grade, such as H7 or g6.");
    }
    double width = tolerance(size, parts.group(2), name);
    double lower =
        lowerDeviation(size, parts.group(1), Integer.parseInt(parts.group(2)), width, name);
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
      double size, String letters, int grade, double width, String name) {
    String letter = letters.toLowerCase(Locale.ROOT);
    boolean hole = !letter.equals(letters);
    if (isCoarse(letters, grade) && !over(size, TINY)) {
      throw refusal(name, "is not defined up to 1 mm. Choose a closer zone.");
    }
    if (letter.equals("js")) {
      return -width / 2;
    }
    if (letter.equals("j")) {
      return hole ? ofJ(size, name, "_ES_um") - width : ofJ(size, name, "_ei_um");
    }
    ResourceTable.Row row = DEVIATIONS.holding(size, "mm", "ISO 286");
    if (row.has(letter + "_es_um")) {
      double upper = row.number(letter + "_es_um");
      return hole ? -upper : upper - width;
    }
    if (!row.has(letter + "_ei_um")) {
      throw DEVIATIONS
          .lacking(name, letter + "_es_um", letter + "_ei_um")
          .orElseGet(
              () ->
                  refusal(
                      name,
                      "has no letter of ISO 286. Choose a to h, cd, ef, fg, j, js, k, m, n, p, r to v, x to z, or za to zc."));
    }
    double lower = row.number(letter + "_ei_um");
    if (hole) {
      return upperOfTightHole(size, letter, grade, name, lower) - width;
    }
    return letter.equals("k") && (grade < 4 || grade > 7) ? 0 : lower;
  }

  private static boolean isCoarse(String letters, int grade) {
    return grade >= 14 || letters.matches("[abAB]") || (letters.equals("N") && grade > 8);
  }

  /** The zones j and J follow no rule: each grade has its own column. */
  private static double ofJ(double size, String name, String deviation) {
    if (!over(size, LARGE)) {
      ResourceTable.Row row = J_DEVIATIONS.holding(size, "mm", "ISO 286");
      if (row.has(name + deviation)) {
        return row.number(name + deviation);
      }
    }
    throw J_DEVIATIONS
        .lacking(name, name + deviation)
        .orElseGet(
            () ->
                refusal(
                    name, "is not in ISO 286, which has j5 to j8 and J6 to J8. Take js or JS."));
  }

  /**
   * From 3 to 500 mm a fine hole is moved up by its grade's step Δ, so that P7/h6 fits as H7/p6.
   */
  private static double upperOfTightHole(
      double size, String letter, int grade, String name, double shaft) {
    boolean fine = grade <= ("kmn".contains(letter) ? 8 : 7);
    if (grade < 3) {
      throw refusal(name, "is not in ISO 286, which has the holes K to ZC from grade 3.");
    }
    if (!fine && letter.equals("k") && over(size, SMALL)) {
      throw refusal(name, "is not defined above 3 mm, where the holes K end at grade 8.");
    }
    if (!over(size, SMALL) || over(size, LARGE)) {
      return -shaft;
    }
    if (!fine) {
      return letter.equals("n") ? 0 : -shaft;
    }
    if (name.equals("M6") && over(size, 250) && !over(size, 315)) {
      return -9; // The standard's one exception to its rule.
    }
    return tolerance(size, String.valueOf(grade), name)
        - tolerance(size, String.valueOf(grade - 1), name)
        - shaft;
  }

  private static boolean over(double size, double limit) {
    return size * (1 - SizeTable.ROUNDING) > limit;
  }

  /** The grade is as written, because 01 is not 1. */
  private static double tolerance(double size, String grade, String name) {
    ResourceTable.Row row = GRADES.holding(size, "mm", "ISO 286");
    String column = "IT" + grade + "_um";
    if (!row.has(column)) {
      throw GRADES
          .lacking(name, column)
          .orElseGet(
              () -> refusal(name, "has no grade of ISO 286. Choose 01, 0, or one from 1 to 18."));
    }
    return row.number(column);
  }

  private static BadInput refusal(String name, String problem) {
    return new BadInput("", "\"{}\" {}", name, problem);
  }
}
