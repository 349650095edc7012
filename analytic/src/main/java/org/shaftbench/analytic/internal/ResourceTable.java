package org.shaftbench.analytic.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One of the program's own tables: CSV without quotes, read by column name. */
public final class ResourceTable {
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<List<String>, List<Row>> byKey = new HashMap<>();

  /** Reads a resource that lies beside the class; the cells of the key columns pick its rows. */
  public ResourceTable(Class<?> owner, String name, String... keyColumns) {
    String[] lines = text(owner, name).strip().split("\n", -1);
    for (String column : lines[0].strip().split(",", -1)) {
      columns.put(column, columns.size());
    }
    for (int i = 1; i < lines.length; i++) {
      Row row = new Row(lines[i].strip().split(",", -1));
      List<String> key = new ArrayList<>();
      for (String column : keyColumns) {
        key.add(row.text(column));
      }
      byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
  }

  /** The text of a resource that lies beside the class. */
  public static String text(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The rows with this key, in the table's order; all of them if it has no key columns. */
  public List<Row> rows(String... key) {
    return Collections.unmodifiableList(byKey.getOrDefault(List.of(key), List.of()));
  }

  /** A row of the table. */
  public final class Row {
    private final String[] cells;
    private final Double[] parsed;

    private Row(String[] cells) {
      this.cells = cells;
      parsed = new Double[cells.length];
    }

    /** Whether the table has the column, and this row a value in it. */
    public boolean has(String column) {
      return columns.containsKey(column) && !text(column).isEmpty();
    }

    /** A cell as it is written. */
    public String text(String column) {
      return cells[index(column)];
    }

    /** A cell as a number; "inf" is infinite. */
    public double number(String column) {
      int at = index(column);
      Double value = parsed[at];
      if (value == null) {
        value = cells[at].equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[at]);
        parsed[at] = value;
      }
      return value;
    }

    private int index(String column) {
      return Objects.requireNonNull(columns.get(column), column);
    }
  }
}
