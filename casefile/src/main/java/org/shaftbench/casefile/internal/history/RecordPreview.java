package org.shaftbench.casefile.internal.history;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.model.internal.BadInput;

/**
 * The columns of a record with the numbers of its first rows, to choose from. It needs no column of
 * a known name, and refuses nothing: what is wrong with a file is said when it is read.
 */
public record RecordPreview(
    List<RecordColumn> columns, List<List<String>> cells, DecimalMark mark) {
  public static final RecordPreview NONE =
      new RecordPreview(List.of(), List.of(), DecimalMark.UNKNOWN);
  private static final int ROWS = 200;

  /** That of a file which a case names; none if it has no header over numbers. */
  public static RecordPreview of(Path folder, String name) {
    try {
      String head = RecordFile.of(folder.resolve(name.replace('\\', '/'))).headText();
      RecordHeader header = RecordHeader.find(head, RecordHeader.overNumbers(head));
      List<List<String>> rows = new ArrayList<>();
      CellStream stream = new CellStream(new StringReader(head), header.delimiter());
      while (rows.size() < ROWS && stream.next()) {
        if (stream.line() > header.lastLine() && !stream.isComment()) {
          rows.add(stream.row());
        }
      }
      return new RecordPreview(header.columns(), rows, header.mark());
    } catch (BadInput | IOException | InvalidPathException unreadable) {
      return NONE;
    }
  }

  public int rows() {
    return cells.size();
  }

  /** How a case names a column: without its unit, unless another has the same name. */
  public String nameOf(RecordColumn column) {
    return columns.stream().filter(other -> other.name().equals(column.name())).count() > 1
        ? column.heading()
        : column.name();
  }

  /** The numbers of a column, in its own unit. */
  public double[] values(RecordColumn column) {
    return cells.stream()
        .filter(row -> column.index() < row.size())
        .mapToDouble(row -> number(row.get(column.index())))
        .filter(Double::isFinite)
        .toArray();
  }

  private double number(String cell) {
    try {
      return NumberText.parse(cell, mark).value();
    } catch (BadInput noNumber) {
      return Double.NaN;
    }
  }
}
