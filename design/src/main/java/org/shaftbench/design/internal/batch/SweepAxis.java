package org.shaftbench.design.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.KeyPlace;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.casefile.internal.tree.DrawingSymbols;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;

/** One input of a sweep with its values: {@code PATH=FROM:TO:COUNT} or {@code PATH=A,B,C}. */
public final class SweepAxis {
  private static final int STRESS_DIGITS = 12;

  private final KeyPlace key;
  private final int size;
  private final IntFunction<Node> values;

  private SweepAxis(KeyPlace key, int size, IntFunction<Node> values) {
    this.key = key;
    this.size = size;
    this.values = values;
  }

  static SweepAxis parse(String text, UnitSystem units) {
    int equals = text.indexOf('=');
    if (equals <= 0 || text.substring(equals + 1).isBlank()) {
      throw new BadInput(
          "--vary",
          "is {}, which gives no path and values. Write PATH=FROM:TO:COUNT or PATH=A,B,C.",
          Names.quoted(text));
    }
    KeyPlace key = KeyPlace.of(KeyPath.of(text.substring(0, equals)));
    String values = text.substring(equals + 1);
    try {
      return values.contains(":") && key.measure() != null
          ? range(key, values.split(":", -1), units)
          : list(key, values, units);
    } catch (BadInput fault) {
      throw fault.at(key.path().toString()).in(units);
    }
  }

  /** The key that it varies, as the documentation spells it. */
  public String path() {
    return key.path().toString();
  }

  /** What its values measure; absent for names, and for numbers without a unit. */
  public @Nullable Dimension dimension() {
    return key.dimension();
  }

  /** How many values it has. */
  public int size() {
    return size;
  }

  /** One of its values; a quantity is a bare number in the case's units. */
  public Node value(int index) {
    return values.apply(index);
  }

  /** Whether its values are names rather than numbers. */
  boolean isNamed() {
    return key.measure() == null;
  }

  KeyPath keyPath() {
    return key.path();
  }

  private static SweepAxis range(KeyPlace key, String[] parts, UnitSystem units) {
    if (parts.length != 3) {
      throw new BadInput(
          "", "has a range of {} parts. Write FROM:TO:COUNT, such as 1:5:9.", parts.length);
    }
    // In "1:5 in:9" or "1 in:5:9" the one unit holds for both ends.
    String unit = unit(parts[0]).isEmpty() ? unit(parts[1]) : unit(parts[0]);
    // Only the reader can turn a stress into a load, for each row's own section.
    boolean stressed =
        (key.dimension() == Dimension.MOMENT || key.dimension() == Dimension.FORCE)
            && Units.measures(unit, Dimension.STRESS);
    Measure measure = stressed ? Measure.STRESS : Objects.requireNonNull(key.measure());
    double from =
        bare(key, measure, parts[0] + (unit(parts[0]).isEmpty() ? " " + unit : ""), units);
    double to = bare(key, measure, parts[1] + (unit(parts[1]).isEmpty() ? " " + unit : ""), units);
    double count = Value.typed(parts[2], units).number();
    if (count != (int) count || count < (from == to ? 1 : 2) || count > FileLimits.SWEEP_ROWS) {
      throw new BadInput(
          "",
          "has a range of {} values. The last part of FROM:TO:COUNT is their number, from 2 to {},"
              + " and not the step.",
          count,
          FileLimits.SWEEP_ROWS);
    }
    double steps = Math.max(1, count - 1);
    return new SweepAxis(
        key,
        (int) count,
        i -> {
          double value = (from * (steps - i) + to * i) / steps;
          return stressed
              ? Node.of(
                  units.format(
                      Quantity.stress(units.toInternal(value, Dimension.STRESS)), STRESS_DIGITS))
              : Node.of(value);
        });
  }

  private static SweepAxis list(KeyPlace key, String text, UnitSystem units) {
    List<Node> values = new ArrayList<>();
    // Semicolons part values that hold commas themselves.
    for (String item : text.split(text.contains(";") ? ";" : ",", -1)) {
      if (item.isBlank()) {
        throw new BadInput("", "has an empty value in its list. Remove the extra comma.");
      }
      values.add(listed(key, item, units));
    }
    return new SweepAxis(key, values.size(), values::get);
  }

  /** A value that is no quantity stays as typed, for the reader to accept or to fail its row. */
  private static Node listed(KeyPlace key, String item, UnitSystem units) {
    RowOutcome<Double> number =
        key.dimension() == null
            ? null
            : RowOutcome.of(() -> bare(key, Objects.requireNonNull(key.measure()), item, units));
    return number == null || number.result() == null ? Node.typed(item) : Node.of(number.result());
  }

  private static double bare(KeyPlace key, Measure measure, String text, UnitSystem units) {
    DrawingSymbols.check(key.path().toString(), text);
    return units.fromInternal(measure.read(Value.typed(text, units)), measure.dimension());
  }

  private static String unit(String text) {
    return NumberText.parse(text, DecimalMark.UNKNOWN).unit();
  }
}
