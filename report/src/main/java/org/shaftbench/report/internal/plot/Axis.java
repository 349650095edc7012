package org.shaftbench.report.internal.plot;

import java.util.List;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/**
 * An axis of a plot. An end that is not a number follows the data, rounded outwards.
 *
 * @param reach a value that the range takes in whatever the data, such as 0; or not a number
 * @param names for an axis of categories, the names at 0, 1, 2 and so on
 */
public record Axis(
    String label, boolean logarithmic, double min, double max, double reach, List<String> names) {
  private static final double FREE = Double.NaN;

  /** A linear axis; put the unit in the label. */
  public static Axis linear(String label) {
    return new Axis(label, false, FREE, FREE, FREE, List.of());
  }

  /** A linear axis labelled with the unit. The caller converts the data to that unit. */
  public static Axis of(String name, Dimension dimension, UnitSystem units) {
    return linear(label(name, dimension, units));
  }

  /** A logarithmic axis, which leaves out values that are not above 0. */
  public static Axis log(String label) {
    return new Axis(label, true, FREE, FREE, FREE, List.of());
  }

  /** An axis of names, which lie at 0, 1, 2 and so on. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, false, -0.5, names.size() - 0.5, FREE, List.copyOf(names));
  }

  /** A name with its unit in brackets; a pure number gets a dash. */
  public static String label(String name, Dimension dimension, UnitSystem units) {
    return name + " [" + (dimension == Dimension.NUMBER ? "–" : units.symbol(dimension)) + "]";
  }

  /** The same with both ends fixed. */
  public Axis range(double from, double to) {
    return new Axis(label, logarithmic, from, to, reach, names);
  }

  /** The same with its lower end fixed. */
  public Axis from(double from) {
    return range(from, max);
  }

  /** The same, stretched if need be to take in the value. */
  public Axis including(double value) {
    return new Axis(label, logarithmic, min, max, value, names);
  }

  /** A value on it in words: "Moment [N·m]" and 12 give "Moment: 12 N·m". */
  public String words(String value) {
    int bracket = label.endsWith("]") ? label.lastIndexOf(" [") : -1;
    String name = bracket < 0 ? label : label.substring(0, bracket);
    String unit = bracket < 0 ? "–" : label.substring(bracket + 2, label.length() - 1);
    return (name.isEmpty() ? "" : name + ": ") + value + (unit.equals("–") ? "" : " " + unit);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}
