package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.report.internal.format.Plain;

/** Rows of text in aligned columns. Where they are too wide, the widest left column wraps. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int NARROWEST_WRAPPED = 14;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} to align it left, {@code r} to align it right. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a row, of headings or values. Cells left out at its end stay empty. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row. */
  public TextTable row(List<String> cells) {
    List<String> row = new ArrayList<>();
    for (int column = 0; column < Math.max(cells.size(), alignment.length()); column++) {
      row.add(column < cells.size() ? Plain.of(cells.get(column)) : "");
    }
    if (row.size() > alignment.length()) {
      throw new IllegalArgumentException(cells + " has more cells than columns " + alignment);
    }
    rows.add(row);
    return this;
  }

  /** The table's lines, within the width if wrapping can achieve that. */
  List<String> lines(int width) {
    int[] widths = widths(width);
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      List<List<String>> cells = new ArrayList<>();
      int height = 1;
      for (int column = 0; column < widths.length; column++) {
        cells.add(Wrap.lines(row.get(column), widths[column]));
        height = Math.max(height, cells.get(column).size());
      }
      for (int line = 0; line < height; line++) {
        lines.add(line(cells, line, widths));
      }
    }
    return lines;
  }

  private String line(List<List<String>> cells, int line, int[] widths) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] > 0) {
        String cell = line < cells.get(column).size() ? cells.get(column).get(line) : "";
        String padding = " ".repeat(Math.max(0, widths[column] - Plain.width(cell)));
        text.append(isLeft(column) ? cell + padding : padding + cell).append(GAP);
      }
    }
    return text.toString().stripTrailing();
  }

  private int[] widths(int room) {
    int[] widths = new int[alignment.length()];
    int[] least = new int[widths.length];
    int excess = -room - GAP.length();
    for (int column = 0; column < widths.length; column++) {
      least[column] = NARROWEST_WRAPPED;
      for (List<String> row : rows) {
        widths[column] = Math.max(widths[column], Math.min(room, Plain.width(row.get(column))));
        least[column] =
            Math.max(least[column], Math.min(room / 3, Wrap.longestWord(row.get(column))));
      }
      excess += widths[column] > 0 ? widths[column] + GAP.length() : 0;
    }
    for (; excess > 0; excess--) {
      int widest = -1;
      for (int column = 0; column < widths.length; column++) {
        boolean canShrink = isLeft(column) && widths[column] > least[column];
        if (canShrink && (widest < 0 || widths[column] >= widths[widest])) {
          widest = column;
        }
      }
      if (widest < 0) {
        break;
      }
      widths[widest]--;
    }
    return widths;
  }

  private boolean isLeft(int column) {
    return alignment.charAt(column) == 'l';
  }
}
