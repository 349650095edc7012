package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Breaks words into lines. */
final class Wrap {
  private Wrap() {}

  /** At least one line; a word longer than a line stays whole, so that it can be copied. */
  static List<String> lines(String text, int width) {
    if (Plain.width(text) <= width) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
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
