package org.shaftbench.report.internal.format;

import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.report.internal.text.TextPage;

/** Values as the cells of a shaft's tables. */
public final class Cells {
  private final UnitSystem units;
  private final TextPage page;

  public Cells(UnitSystem units) {
    this.units = units;
    page = new TextPage(units);
  }

  public String head(String name, Dimension dimension) {
    return name + " [" + units.symbol(dimension) + "]";
  }

  /** A value as the user gave it. */
  public String given(double value, Dimension dimension) {
    return Numbers.significant(units.fromInternal(value, dimension), 6);
  }

  public String length(double mm) {
    return given(mm, Dimension.LENGTH);
  }

  public String number(double value, Dimension dimension) {
    return page.number(value, dimension);
  }

  /** One number or two; empty for no load. */
  public String range(LoadRange range, Dimension dimension) {
    String max = number(range.max(), dimension);
    if (range.amplitude() > 0) {
      return number(range.min(), dimension) + " to " + max;
    }
    return range.largest() == 0 ? "" : max;
  }

  public static String angle(double radians) {
    return Numbers.fixed(radians, 6);
  }

  public static String verdict(boolean passed) {
    return passed ? "" : "FAILS";
  }

  /** A safety far above any requirement needs no digits. */
  public static String safety(double value, double required) {
    return value >= 1000 && Double.isFinite(value) && value > required
        ? "> 999"
        : Show.safety(value, required);
  }
}
