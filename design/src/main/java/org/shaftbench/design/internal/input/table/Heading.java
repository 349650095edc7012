package org.shaftbench.design.internal.input.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.input.Limits;
import org.shaftbench.design.internal.input.Names;
import org.shaftbench.design.internal.input.Units;
import org.shaftbench.model.internal.Dimension;

/**
 * A cell of the header, with the column that it names and the unit that it states.
 *
 * @param column absent for an extra column
 * @param unit empty if none is stated
 */
record Heading(String text, @Nullable Column column, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("(?s)(.+?)[(\\[{]([^(\\[{]*)[)\\]}]\\s*");
  private static final List<String> NO_UNIT = List.of("", "1", "cycles", "optional");

  /** Reads {@code d}, {@code d [mm]}, {@code d (mm)}, {@code d / mm}, {@code d_mm} and the like. */
  static Heading of(String text, List<Column> columns) {
    if (text.length() > Limits.QUANTITY_LENGTH) {
      return new Heading(text, null, "");
    }
    Column whole = named(text, columns);
    if (whole != null) {
      return new Heading(text, whole, "");
    }
    Matcher bracketed = BRACKETED.matcher(text);
    Column column = bracketed.matches() ? named(bracketed.group(1), columns) : null;
    if (column != null) {
      return new Heading(text, column, "").in(bracketed.group(2));
    }
    for (int cut = 1; cut < text.length() - 1; cut++) {
      column = " _/,-\n\r".indexOf(text.charAt(cut)) >= 0 ? named(text.substring(0, cut), columns) : null;
      String unit = text.substring(cut + 1).strip().replaceFirst("^(?i:in) +(?=[mcµkMN])", "");
      if (column != null && isUnit(unit)) {
        return new Heading(text, column, unit);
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

  private static @Nullable Column named(String name, List<Column> columns) {
    for (Column column : columns) {
      if (column.answersTo(name)) {
        return column;
      }
    }
    return null;
  }
}
