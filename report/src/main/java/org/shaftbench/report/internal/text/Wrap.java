package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shaftbench.report.internal.format.Plain;

/** Breaks words into lines. */
final class Wrap {
  /** A blank, unless it is beside an equals sign or between a number and its unit. */
  private static final Pattern BREAK =
      Pattern.compile("(?<!=) (?!=|(?:%|mm|MPa|kpsi|rpm|k?N|k?N·m|lbf|lbf·in)(?![\\w·]))");

  private static final Pattern CLAUSE = Pattern.compile("(?<=,) ");
  private static final int LONGEST_EQUATION = 36;

  private Wrap() {}

  /** The width of the longest piece that stays whole. */
  static int longestWord(String text) {
    int longest = 0;
    for (String word : BREAK.split(text, -1)) {
      longest = Math.max(longest, Plain.width(word));
    }
    return longest;
  }

  /** A list of equations breaks between them, as long as each fits on a line. */
  private static List<String> pieces(String text, int width) {
    List<String> pieces = new ArrayList<>();
    for (String clause : CLAUSE.split(text, -1)) {
      boolean whole =
          clause.contains(" = ") && Plain.width(clause) <= Math.min(width, LONGEST_EQUATION);
      pieces.addAll(whole ? List.of(clause) : List.of(BREAK.split(clause, -1)));
    }
    return pieces;
  }

  /** At least one line; a word longer than a line stays whole, so that it can be copied. */
  static List<String> lines(String text, int width) {
    if (Plain.width(text) <= width) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : pieces(text, width)) {
      if (!line.isEmpty() && Plain.width(line.toString()) + 1 + Plain.width(word) > width) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
    return lines;
  }
}
