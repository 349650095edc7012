package org.shaftbench.casefile.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.table.Records.Line;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;

/**
 * A spreadsheet's CSV as it was saved: with any delimiter and decimal mark, titles above the
 * header, units in it, empty rows and extra columns. It keeps only the text, and parses rows as
 * they are drawn.
 */
public final class CsvTable {
  private final String text;
  private final Header header;
  private final UnitSystem units;
  private final BitSet numeric = new BitSet();
  private DecimalMark mark = DecimalMark.UNKNOWN;
  private int size;

  private CsvTable(String text, Header header, UnitSystem units) {
    this.text = text;
    this.header = header;
    this.units = units;
  }

  /** Finds the header and the decimal mark. Bare numbers are in these units. */
  public static CsvTable parse(String text, List<Column> columns, UnitSystem units) {
    if (text.isBlank()) {
      throw new BadInput("", "The table is empty. Give a header and at least one row.");
    }
    Records.limitWidth(text);
    CsvTable table = new CsvTable(text, Header.find(text, columns), units);
    table.refuseRowsAboveHeader();
    table.lines().forEach(table::survey);
    if (table.size == 0) {
      throw new BadInput("", "The table has a header but no rows. Add at least one.");
    }
    // Where decimal commas are the custom, so are other delimiters, and 1.250 is a thousand and
    // more.
    if (table.mark == DecimalMark.UNKNOWN && table.header.delimiter() != ',') {
      table.mark = DecimalMark.MIXED;
    }
    return table;
  }

  /** The header's cells. */
  public List<String> header() {
    return header.headings().stream().map(Heading::text).toList();
  }

  /** How many rows it has. */
  public int size() {
    return size;
  }

  /** The rows, in order. */
  public Iterator<CsvRow> rows() {
    int width = width();
    return lines().map(line -> new CsvRow(line, header.headings(), width, mark, units)).iterator();
  }

  /** The headings of the extra columns that hold numbers, except those that start with #. */
  public List<String> unreadNumbers() {
    return numeric.stream()
        .mapToObj(header.headings()::get)
        .filter(heading -> heading.column() == null && !heading.text().startsWith("#"))
        .map(Heading::text)
        .toList();
  }

  /** A list of the rows' objects, each of which the reader has accepted. */
  public Node objects(int limit, Function<Value, ?> reader) {
    if (size > limit) {
      throw new BadInput(
          "", "The table has {} rows, but the limit is {}. Give fewer.", size, limit);
    }
    List<Node> objects = new ArrayList<>();
    for (Iterator<CsvRow> rows = rows(); rows.hasNext(); ) {
      CsvRow row = rows.next();
      try {
        Node object = row.object();
        new Value(object, units).read("", reader);
        objects.add(object);
      } catch (BadInput fault) {
        throw row.located(fault);
      }
    }
    return Node.of(objects);
  }

  /** A row may end early only where nothing but names and remarks would follow. */
  private int width() {
    int width = numeric.length();
    for (int index = width; index < header.headings().size(); index++) {
      Column column = header.headings().get(index).column();
      if (column != null && !column.key().equals("name")) {
        width = index + 1;
      }
    }
    return width;
  }

  private void refuseRowsAboveHeader() {
    for (Records records = new Records(text, header.delimiter()); records.hasNext(); ) {
      Line line = records.next();
      if (line.number() >= header.lastLine()) {
        return;
      }
      if (!line.cell(0).matches("(?s)#(?!\\d).*") && holdsValues(line)) {
        throw new BadInput(
            "line " + line.number(),
            "is a row of numbers above the header. Move it under the header, or start it with # to have it passed over.");
      }
    }
  }

  /** Two numbers in a row. A title has one at most, or a label before each. */
  private boolean holdsValues(Line line) {
    boolean afterNumber = false;
    for (int index = 0; index < line.cells().size(); index++) {
      String cell = line.cell(index);
      boolean ofNumbers =
          index >= header.headings().size() || header.headings().get(index).dimension() != null;
      if (isNumber(cell)) {
        if (afterNumber) {
          return true;
        }
        afterNumber = true;
      } else if (ofNumbers && !CsvRow.isEmpty(cell)) {
        afterNumber = false;
      }
    }
    return false;
  }

  private static boolean isNumber(String cell) {
    try {
      String unit = NumberText.parse(cell, DecimalMark.POINT).unit();
      return unit.isEmpty()
          || Heading.isUnit(unit)
          || List.of("cycles", "million", "hours", "min").contains(unit);
    } catch (BadInput words) {
      return false;
    }
  }

  private void survey(Line line) {
    size++;
    for (int index = 0; index < header.headings().size(); index++) {
      String cell = line.cell(index);
      if (header.headings().get(index).dimension() != null) {
        mark = mark.after(cell);
      } else if (!numeric.get(index) && cell.length() < FileLimits.QUANTITY_LENGTH) {
        numeric.set(index, cell.matches("[-+−]?\\d[\\d.,' ]*(?:[eE][-+]?\\d+)? ?[a-zA-Z·*]{0,8}"));
      }
    }
  }

  private Stream<Line> lines() {
    Records records = new Records(text, header.delimiter());
    List<String> names = header();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(records, Spliterator.ORDERED), false)
        .filter(line -> line.number() > header.lastLine())
        .filter(line -> !line.cells().stream().allMatch(CsvRow::isEmpty))
        .filter(line -> !line.cells().equals(names) && !isComment(line));
  }

  /** A row that is named #1 is no comment, however its numbers are spelt. */
  private boolean isComment(Line line) {
    return line.cell(0).startsWith("#")
        && !(line.cell(0).matches("(?s)#\\d.*") && holdsValues(line))
        && line.cells().stream().skip(1).noneMatch(cell -> cell.matches("[\\d.,]+"));
  }
}
