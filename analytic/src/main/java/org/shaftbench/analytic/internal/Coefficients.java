package org.shaftbench.analytic.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One of the program's own tables: CSV without quotes, whose rows begin with their key. */
public final class Coefficients {
  private final Map<List<String>, List<double[]>> rows = new HashMap<>();

  /** Reads a resource that lies beside the class; all columns after the key's hold numbers. */
  public Coefficients(Class<?> owner, String name, int keyColumns) {
    for (String[] cells : cells(owner, name)) {
      double[] numbers = new double[cells.length - keyColumns];
      for (int i = 0; i < numbers.length; i++) {
        String cell = cells[keyColumns + i];
        numbers[i] = cell.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
      }
      List<String> key = List.of(Arrays.copyOf(cells, keyColumns));
      rows.computeIfAbsent(key, absent -> new ArrayList<>()).add(numbers);
    }
  }

  /** The cells of a resource that lies beside the class, without its header. */
  public static List<String[]> cells(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      String[] lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1);
      List<String[]> cells = new ArrayList<>();
      for (int i = 1; i < lines.length; i++) {
        if (!lines[i].isBlank()) {
          cells.add(lines[i].strip().split(",", -1));
        }
      }
      return cells;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The numbers of each row with this key, in the table's order; not to be changed. */
  public List<double[]> rows(String... key) {
    return rows.getOrDefault(List.of(key), List.of());
  }

  /** The numbers of the one row with this key; not to be changed. */
  public double[] row(String... key) {
    return rows(key).get(0);
  }
}
