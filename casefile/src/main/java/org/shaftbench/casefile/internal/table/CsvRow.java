package org.shaftbench.casefile.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.shaftbench.casefile.internal.table.Records.Line;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.casefile.internal.tree.DrawingSymbols;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;

/** One row of a table. */
public final class CsvRow {
  /** What people put in a cell that has no value. */
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "–", "—", "n/a", "na", "n.a.", "none", "null");

  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum", "summe");

  private static final int DIGITS = 15;

  private final Line line;
  private final List<Heading> headings;
  private final int width;
  private final DecimalMark mark;
  private final UnitSystem units;

  /** The width is how many cells it must have. */
  CsvRow(Line line, List<Heading> headings, int width, DecimalMark mark, UnitSystem units) {
    this.width = width;
    this.line = line;
    this.headings = headings;
    this.mark = mark;
    this.units = units;
  }

  /** The line of the file on which it starts. */
  public int line() {
    return line.number();
  }

  /** One cell for each heading, with the numbers of known columns spelt in the plain way. */
  public List<String> cells() {
    List<String> cells = new ArrayList<>();
    for (Heading heading : headings) {
      String cell = line.cell(cells.size());
      cells.add(heading.dimension() == null || isEmpty(cell) ? cell : plainOrAsWritten(cell));
    }
    return cells;
  }

  /** The cells of the known columns, each at its column's key. Faults have that key as place. */
  public Node.Members object() {
    for (int index = headings.size(); index < line.cells().size(); index++) {
      if (!line.cell(index).isEmpty()) {
        throw new BadInput(
            "",
            "has {} cells, but the header has {}. Put a cell that holds the delimiter in quotes.",
            line.cells().size(),
            headings.size());
      }
    }
    if (TOTALS.contains(Names.fold(line.cell(0)).replace(":", ""))) {
      throw new BadInput("", "looks like a row of totals. Remove it, or give it another name.");
    }
    if (line.cells().size() < width) {
      throw new BadInput(
          "",
          "has {} cells, but the header has {}, so its values may stand in the wrong columns. Add the missing cell, even if it is empty.",
          line.cells().size(),
          headings.size());
    }
    Node object = Node.EMPTY;
    for (int index = 0; index < headings.size(); index++) {
      Column column = headings.get(index).column();
      if (column != null && !isEmpty(line.cell(index))) {
        object = put(object, KeyPath.of(column.key()), value(index, column));
      }
    }
    return (Node.Members) object;
  }

  /** The fault, placed at this line and at the column whose key is its place. */
  public BadInput located(BadInput fault) {
    String column = fault.place();
    for (Heading heading : headings) {
      if (heading.column() != null && heading.column().key().equals(fault.place())) {
        column = "column " + Names.quoted(heading.text());
      }
    }
    return fault.at("line " + line() + (column.isEmpty() ? "" : ", " + column)).in(units);
  }

  private static Node put(Node object, KeyPath path, Node value) {
    Node holder = path.parent().get(object);
    if (path.get(object) instanceof Node.Members
        || !(holder == null || holder instanceof Node.Members)) {
      throw new BadInput(path.toString(), "is given both as one number and as a range. Keep one.");
    }
    return path.set(object, value);
  }

  private Node value(int index, Column column) {
    Dimension dimension = column.dimension();
    if (dimension == null) {
      return Node.of(line.cell(index));
    }
    try {
      DrawingSymbols.check(column.key(), line.cell(index));
      NumberText number = NumberText.parse(line.cell(index), mark);
      String unit = number.unit().isEmpty() ? headings.get(index).unit() : number.unit();
      if (unit.isEmpty() && number.value() != 0) {
        refuseUnstatedUnit(dimension);
      }
      return Node.typed(Numbers.significant(number.value(), DIGITS) + " " + unit);
    } catch (BadInput fault) {
      throw fault.under(column.key());
    }
  }

  /** Beside "d [in]", a bare "r" could be in inches or in the default unit. */
  private void refuseUnstatedUnit(Dimension dimension) {
    for (Heading other : headings) {
      if (other.dimension() != dimension || !Units.measures(other.unit(), dimension)) {
        continue;
      }
      double ratio = Units.toInternal(1, other.unit(), dimension) / units.toInternal(1, dimension);
      if (Math.abs(ratio - 1) > 1e-9) {
        throw new BadInput(
            "",
            "has no unit, which could be \"{}\" as in {}, or \"{}\". Put the unit in its heading.",
            other.unit(),
            Names.quoted(other.text()),
            units.symbol(dimension));
      }
    }
  }

  private String plainOrAsWritten(String cell) {
    try {
      NumberText number = NumberText.parse(cell, mark);
      return (Numbers.significant(number.value(), DIGITS) + " " + number.unit()).strip();
    } catch (BadInput reportedWithTheRow) {
      return cell;
    }
  }

  static boolean isEmpty(String cell) {
    return NOTHING.contains(cell.toLowerCase(Locale.ROOT));
  }
}
