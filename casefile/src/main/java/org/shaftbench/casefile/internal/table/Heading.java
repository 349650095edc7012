package org.shaftbench.casefile.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.model.internal.Dimension;

/**
 * A cell of the header, with the column that it names and the unit that it states.
 *
 * @param column absent for an extra column
 * @param unit empty if none is stated
 */
record Heading(String text, @Nullable Column column, String unit) {
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.+?)[(\\[{]([^(\\[{]*)[)\\]}]\\s*");

  /** The "in" of "d in mm" is a word, and that of "torque in lb" an inch. */
  private static final Pattern BEFORE_UNIT = Pattern.compile("^[\\s_/,-]+(?:in +(?!lb|kip))?");

  private static final List<String> NO_UNIT = List.of("", "1", "cycles", "optional");

  /** Reads {@code d}, {@code d [mm]}, {@code d (mm)}, {@code d / mm}, {@code d_mm} and the like. */
  static Heading of(String text, ColumnNames columns) {
    if (text.length() > FileLimits.QUANTITY_LENGTH) {
      return new Heading(text, null, "");
    }
    Column whole = columns.named(text);
    if (whole != null) {
      return new Heading(text, whole, "");
    }
    Matcher bracketed = BRACKETED.matcher(text);
    Column column = bracketed.matches() ? columns.named(bracketed.group(1)) : null;
    if (column != null) {
      return new Heading(text, column, "").in(bracketed.group(2));
    }
    for (int cut = 1; cut < text.length() - 1; cut++) {
      boolean parts = " _/,-\n\r".indexOf(text.charAt(cut)) >= 0;
      column = parts ? columns.named(text.substring(0, cut)) : null;
      if (column != null) {
        String unit = BEFORE_UNIT.matcher(text.substring(cut)).replaceFirst("");
        if (isUnit(unit)) {
          return new Heading(text, column, unit);
        }
      }
    }
    return new Heading(text, null, "");
  }

  /** Whether the text is a unit of any kind: one of the wrong kind is then refused, not skipped. */
  static boolean isUnit(String text) {
    for (Dimension dimension : Dimension.values()) {
      if (Units.measures(text, dimension)) {
        return true;
      }
    }
    return text.equals("h");
  }

  /** The same heading with a unit, which may stand in brackets. */
  Heading in(String written) {
    String bare = written.replaceAll("[()\\[\\]]", "").strip();
    return Names.find(bare, NO_UNIT) != null ? this : new Heading(text, column, bare);
  }

  @Nullable Dimension dimension() {
    return column == null ? null : column.dimension();
  }
}
