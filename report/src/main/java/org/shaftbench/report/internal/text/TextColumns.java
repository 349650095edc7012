package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Plain;

/** A table in aligned columns. Where they are too wide, the widest left column wraps. */
final class TextColumns {
  private static final String GAP = "  ";
  private static final int NARROWEST_WRAPPED = 14;

  private final Table table;
  private final List<List<String>> rows = new ArrayList<>();

  TextColumns(Table table) {
    this.table = table;
    // A unit goes under its name, which keeps the columns narrow.
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (String head : table.heads()) {
      int unit = head.endsWith("]") ? head.lastIndexOf(" [") : -1;
      names.add(Plain.of(unit < 0 ? head : head.substring(0, unit)));
      units.add(unit < 0 ? "" : Plain.of(head.substring(unit + 2, head.length() - 1)));
    }
    for (List<String> heads : List.of(names, units)) {
      if (!String.join("", heads).isEmpty()) {
        rows.add(heads);
      }
    }
    for (List<Phrase> row : table.rows()) {
      rows.add(row.stream().map(cell -> Plain.of(cell.joined())).toList());
    }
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
        text.append(table.isLeft(column) ? cell + padding : padding + cell).append(GAP);
      }
    }
    return text.toString().stripTrailing();
  }

  private int[] widths(int room) {
    int[] widths = new int[table.width()];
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
        boolean canShrink = table.isLeft(column) && widths[column] > least[column];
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
}
