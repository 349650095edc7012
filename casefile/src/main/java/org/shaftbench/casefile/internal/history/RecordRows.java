package org.shaftbench.casefile.internal.history;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.history.ColumnSelection.Wanted;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.Recording;

/** One pass over the rows of a record's file. Each fault has its line. */
final class RecordRows {
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "–", "—", "n/a", "na", "#n/a", "nan", "null", "none");

  private final RecordHeader header;
  private final ColumnSelection selection;
  private final CellStream cells;
  private final char mark;
  private final double[] sizes;
  private final ClockTime clock = new ClockTime();
  private int width;

  private double second = Double.NaN;

  RecordRows(Reader text, RecordHeader header, ColumnSelection selection) {
    this.header = header;
    this.selection = selection;
    cells = new CellStream(text, header.delimiter());
    mark =
        switch (header.mark()) {
          case UNKNOWN, POINT -> '.';
          case COMMA -> ',';
          case MIXED -> 0;
        };
    sizes = selection.columns().stream().mapToDouble(this::size).toArray();
  }

  /** Hands over the rows from the selection's start, with the file's own time in seconds. */
  void read(Recording.Rows sink) throws IOException {
    TimeSteps steps = new TimeSteps();
    RecordColumn[] columns =
        selection.columns().stream().map(Wanted::column).toArray(RecordColumn[]::new);
    double[] values = new double[columns.length];
    double last = Double.NaN;
    while (cells.next()) {
      if (cells.line() <= header.lastLine() || isPassedOver()) {
        continue;
      }
      checkWidth();
      double time = time();
      if (time < selection.from() && Double.isNaN(last)) {
        continue;
      }
      steps.add(time - last, cells.line());
      last = time;
      for (int i = 0; i < values.length; i++) {
        values[i] = sizes[i] * number(columns[i], selection.columns().get(i).dimension());
      }
      sink.row(time, values);
    }
    steps.finish();
  }

  /** A comment, or the header once more, as where files were joined. */
  private boolean isPassedOver() {
    int index = selection.time().index();
    if (index < cells.cells() && !Double.isNaN(cells.plainNumber(index, mark))) {
      return false;
    }
    return (cells.isComment() && !cells.cell(0).matches("#{3,}|#[A-Z/0]+[!?]?"))
        || cells.cell(index).equals(selection.time().heading());
  }

  /** A cell too few or too many would shift the loads into other columns. */
  private void checkWidth() {
    int named = header.columns().size();
    int count = cells.cells();
    if (width == 0) {
      int needed =
          1
              + Math.max(
                  selection.time().index(),
                  selection.columns().stream()
                      .mapToInt(wanted -> wanted.column().index())
                      .max()
                      .orElse(0));
      width =
          Math.max(
              needed,
              Math.min(
                  count,
                  (int)
                      header.columns().stream()
                          .filter(column -> !column.heading().isEmpty())
                          .count()));
    }
    while (count > named && cells.cell(count - 1).isEmpty()) {
      count--;
    }
    if (count < width || count > named) {
      throw new BadInput(
          "line " + cells.line(),
          "has {} cells, but the header has {}. {}",
          count,
          named,
          count < width
              ? "Fill the gap, or remove the row."
              : "Put a cell that holds the delimiter in quotes.");
    }
  }

  private double time() {
    RecordColumn column = selection.time();
    if (Double.isNaN(cells.plainNumber(column.index(), mark))
        && ClockTime.isMeant(cells.cell(column.index()))) {
      try {
        return clock.next(cells.cell(column.index()));
      } catch (BadInput fault) {
        throw fault.at(RecordHeader.place(cells.line(), column));
      }
    }
    if (Double.isNaN(second)) {
      try {
        second = column.inSeconds();
      } catch (BadInput fault) {
        throw fault.at(unitPlace(column));
      }
    }
    return second * number(column, null);
  }

  /** In the column's unit; the dimension is absent for the time. */
  private double number(RecordColumn column, @Nullable Dimension dimension) {
    double value = cells.plainNumber(column.index(), mark);
    if (Math.abs(value) <= FileLimits.MAGNITUDE) {
      return value;
    }
    try {
      return written(cells.cell(column.index()), column, dimension);
    } catch (BadInput fault) {
      throw fault.at(RecordHeader.place(cells.line(), column));
    }
  }

  private double written(String cell, RecordColumn column, @Nullable Dimension dimension) {
    if (NOTHING.contains(cell.toLowerCase(Locale.ROOT))) {
      throw new BadInput(
          "",
          "{}, which leaves a gap. Fill in the value, or remove the row.",
          cell.isEmpty() ? "is empty" : "is " + Names.quoted(cell));
    }
    NumberText number = NumberText.parse(cell, header.mark());
    if (!(Math.abs(number.value()) <= FileLimits.MAGNITUDE)) {
      throw new BadInput(
          "",
          "is {}, but no number may exceed {}. Check the value.",
          Names.shortened(cell),
          FileLimits.MAGNITUDE);
    }
    if (number.unit().isEmpty()) {
      return number.value();
    }
    if (number.unit().chars().noneMatch(c -> Character.isLetter(c) || c == '°')) {
      throw new BadInput(
          "", "is {}, which is not a number. Write one like -12.5.", Names.quoted(cell));
    }
    RecordColumn own = column.in(number.unit());
    return number.value()
        * (dimension == null
            ? own.inSeconds() / second
            : own.size(dimension, selection.units()) / column.size(dimension, selection.units()));
  }

  private double size(Wanted wanted) {
    RecordColumn column = wanted.column();
    try {
      double size = column.size(wanted.dimension(), selection.units());
      for (Wanted other : selection.columns()) {
        String unit = other.column().unit();
        if (column.unit().isEmpty()
            && other.dimension() == wanted.dimension()
            && Units.measures(unit, other.dimension())
            && Math.abs(Units.toInternal(1, unit, other.dimension()) / size - 1) > 1e-9) {
          throw new BadInput(
              "",
              "has no unit, which could be \"{}\" as in {}, or \"{}\". Put the unit in its heading.",
              unit,
              Names.quoted(other.column().heading()),
              selection.units().symbol(other.dimension()));
        }
      }
      return wanted.sign() * size;
    } catch (BadInput fault) {
      throw fault.at(unitPlace(column));
    }
  }

  private String unitPlace(RecordColumn column) {
    return RecordHeader.place(
        column.heading().equals(column.name()) ? header.lastLine() : header.line(), column);
  }
}
