package org.shaftbench.report.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The CSV columns that a kind of result fills. */
public final class Columns<R> {
  private final List<String> names = new ArrayList<>();
  private final List<Cell<R>> cells = new ArrayList<>();

  /** Reads one cell from a result: anything that {@link CsvOut} writes. */
  @FunctionalInterface
  public interface Cell<R> {
    /** The value; null leaves the cell empty. */
    @Nullable Object of(R result);
  }

  /** Adds a column. */
  public Columns<R> add(String name, Cell<R> cell) {
    names.add(name);
    cells.add(cell);
    return this;
  }

  /** Adds the columns of a part of the result. */
  public <P> Columns<R> addAll(Columns<P> others, Function<R, P> part) {
    for (int column = 0; column < others.names.size(); column++) {
      Cell<P> cell = others.cells.get(column);
      add(others.names.get(column), result -> cell.of(part.apply(result)));
    }
    return this;
  }

  /** The headings. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** A cell for each heading; all empty where there is no result. */
  public List<@Nullable Object> cells(@Nullable R result) {
    List<@Nullable Object> row = new ArrayList<>();
    for (Cell<R> cell : cells) {
      row.add(result == null ? null : cell.of(result));
    }
    return row;
  }
}
