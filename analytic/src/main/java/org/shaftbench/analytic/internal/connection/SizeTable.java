package org.shaftbench.analytic.internal.connection;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;

/** A bundled table of standard sizes. */
final class SizeTable {
  /** The relative slack that keeps a size on the end of its range after a change of units. */
  static final double ROUNDING = 1e-9;

  private final List<Row> rows = new ArrayList<>();

  record Row(Map<String, String> cells) {
    boolean has(String column) {
      return !text(column).isEmpty();
    }

    String text(String column) {
      return cells.getOrDefault(column, "");
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }
  }

  SizeTable(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    InputStream file = Objects.requireNonNull(SizeTable.class.getResourceAsStream(name), name);
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      parser.forEach(row -> rows.add(new Row(row.toMap())));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The row whose range, without its lower end, holds a diameter in mm; the unit is mm or in. */
  Row holding(double diameter, String unit, String what) {
    double mm = unit.equals("in") ? UnitSystem.INCH : 1;
    double least = rows.get(0).number("over_" + unit) * mm;
    double size = diameter * (1 - ROUNDING);
    for (Row row : rows) {
      if (size > least && size <= row.number("upto_" + unit) * mm) {
        return row;
      }
    }
    throw new BadInput(
        "diameter",
        "is {}, but the table of {} runs from over {} to {}. Check the value and its unit.",
        Quantity.length(diameter),
        what,
        Quantity.length(least),
        Quantity.length(rows.get(rows.size() - 1).number("upto_" + unit) * mm));
  }
}
