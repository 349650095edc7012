package org.shaftbench.analytic.internal.connection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;

/** A bundled table of standard sizes. */
final class SizeTable {
  /** The relative slack that keeps a size on the end of its range after a change of units. */
  static final double ROUNDING = 1e-9;

  private final List<ResourceTable.Row> rows;

  SizeTable(String name) {
    rows = new ResourceTable(SizeTable.class, name).rows();
  }

  List<ResourceTable.Row> rows() {
    return rows;
  }

  /** The row whose range, without its lower end, holds a diameter in mm; the unit is mm or in. */
  ResourceTable.Row holding(double diameter, String unit, String what) {
    double mm = unit.equals("in") ? UnitSystem.INCH : 1;
    double least = rows.get(0).number("over_" + unit) * mm;
    double size = diameter * (1 - ROUNDING);
    for (ResourceTable.Row row : rows) {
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

  /** Tells for which sizes a zone's columns have values; empty if the table has no such column. */
  Optional<BadInput> lacking(String zone, String... columns) {
    List<ResourceTable.Row> filled =
        rows.stream().filter(row -> Arrays.stream(columns).anyMatch(row::has)).toList();
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new BadInput(
            "",
            "\"{}\" is defined only for sizes over {} up to {}. Choose another zone.",
            zone,
            Quantity.length(filled.get(0).number("over_mm")),
            Quantity.length(filled.get(filled.size() - 1).number("upto_mm"))));
  }
}
