package org.shaftbench.casefile.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.table.Records.Line;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/**
 * The row that names the columns, and the delimiter that parts them.
 *
 * @param lastLine the header's line, or that of a row of units under it
 */
record Header(char delimiter, int lastLine, List<Heading> headings) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** How many rows of titles and notes may stand above the header. */
  private static final int SEARCHED_ROWS = 50;

  /** The first row, under any delimiter, that names the most known columns. */
  static Header find(String text, List<Column> columns) {
    Header best = new Header(',', 0, List.of());
    ColumnNames names = new ColumnNames(columns);
    BadInput unreadable = null;
    for (char delimiter : DELIMITERS) {
      try {
        Records records = new Records(text, delimiter);
        for (int row = 0; row < SEARCHED_ROWS && records.hasNext(); row++) {
          Header header = of(records.next(), delimiter, names);
          best = header.known() > best.known() ? header : best;
        }
      } catch (BadInput underThisDelimiter) {
        unreadable = underThisDelimiter;
      }
    }
    if (best.known() == 0) {
      throw unreadable != null
          ? unreadable
          : new BadInput(
              "",
              "The table has no header. Start it with a row that names columns from: {}.",
              columns.stream().map(Column::key).collect(Collectors.joining(", ")));
    }
    return best.withUnitRow(text).checked(columns);
  }

  private static Header of(Line line, char delimiter, ColumnNames columns) {
    List<Heading> headings = new ArrayList<>();
    for (String cell : line.cells()) {
      boolean worded = cell.chars().anyMatch(Character::isLetter);
      headings.add(
          worded && headings.size() < FileLimits.TABLE_COLUMNS
              ? Heading.of(headings.isEmpty() ? uncommented(cell) : cell, columns)
              : new Heading(cell, null, ""));
    }
    return new Header(delimiter, line.number(), headings);
  }

  /** Scripts often write the header as a comment. */
  private static String uncommented(String cell) {
    return cell.startsWith("# ") ? cell.substring(2) : cell;
  }

  private long known() {
    return headings.stream().filter(heading -> heading.column() != null).count();
  }

  private Header withUnitRow(String text) {
    Records records = new Records(text, delimiter);
    while (records.hasNext()) {
      Line line = records.next();
      if (line.number() > lastLine) {
        return withUnits(line);
      }
    }
    return this;
  }

  private Header withUnits(Line line) {
    List<Heading> withUnits = new ArrayList<>();
    boolean any = false;
    for (Heading heading : headings) {
      String cell = line.cell(withUnits.size());
      String unit = new Heading(cell, null, "").in(cell).unit();
      boolean stated = heading.dimension() != null && !unit.isEmpty();
      if (stated && (!Heading.isUnit(unit) || !heading.unit().isEmpty())) {
        return this;
      }
      any |= stated;
      withUnits.add(
          stated
              ? new Heading(heading.text() + " [" + unit + "]", heading.column(), unit)
              : heading);
    }
    return any ? new Header(delimiter, line.number(), withUnits) : this;
  }

  private Header checked(List<Column> columns) {
    String place = "line " + lastLine;
    if (headings.size() > FileLimits.TABLE_COLUMNS) {
      throw new BadInput(
          place, "has over {} columns. Remove those not needed.", FileLimits.TABLE_COLUMNS);
    }
    for (Column column : columns) {
      List<Heading> found = headings.stream().filter(h -> column.equals(h.column())).toList();
      if (found.size() > 1 && (column.dimension() != null || !column.key().equals("name"))) {
        throw new BadInput(
            place,
            "the columns {} and {} could both be {}. Rename or remove one.",
            Names.quoted(found.get(0).text()),
            Names.quoted(found.get(1).text()),
            column.key());
      }
      Dimension dimension = column.dimension();
      if (!found.isEmpty() && dimension != null && dimension != Dimension.NUMBER) {
        checkUnit(found.get(0), dimension, place);
      }
    }
    for (Column column : columns) {
      if (column.needed() && headings.stream().noneMatch(h -> column.equals(h.column()))) {
        throw new BadInput(
            place,
            "the header has no column for {}. Name one {}.",
            column.key(),
            column.otherNames().get(0) + " or " + column.key());
      }
    }
    return this;
  }

  private static void checkUnit(Heading heading, Dimension dimension, String place) {
    try {
      boolean stress =
          heading.column() != null
              && heading.column().stress()
              && Units.measures(heading.unit(), Dimension.STRESS);
      if (!heading.unit().isEmpty() && !stress) {
        Units.toInternal(1, heading.unit(), dimension);
      }
    } catch (BadInput fault) {
      throw fault.at(place + ", column " + Names.quoted(heading.text()));
    }
  }
}
