package org.shaftbench.casefile.internal.history;

import java.util.List;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/**
 * What is to be taken from a record's file.
 *
 * @param units those of columns that state none
 * @param from the time of the first row, in seconds; a clock's is counted from the file's first
 */
public record ColumnSelection(
    RecordColumn time, List<Wanted> columns, UnitSystem units, double from) {
  /** A column, read as this kind of quantity and times a sign. */
  public record Wanted(RecordColumn column, Dimension dimension, double sign) {}

  /** Copies the list. */
  public ColumnSelection {
    columns = List.copyOf(columns);
  }
}
