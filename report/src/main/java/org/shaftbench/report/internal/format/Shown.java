package org.shaftbench.report.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.html.Html;

/** Values as a report prints them. */
public record Shown(UnitSystem units) {
  /** The digits of what the user gave. */
  private static final int GIVEN = 7;

  /** The digits of what was computed: enough to redo the next step by hand. */
  private static final int COMPUTED = 4;

  /** Only such a word may break anywhere: else tables would squeeze their columns of short ones. */
  private static final Pattern LONG_WORD = Pattern.compile("\\S{20}");

  /** An input: a quantity with its unit, a number, a choice or a name. */
  public String given(Object value) {
    if (value instanceof Quantity quantity) {
      return minus(units.format(quantity, GIVEN));
    }
    if (value instanceof Double number) {
      return Numbers.significant(number, GIVEN);
    }
    return value instanceof Keyed choice ? choice.key() : value.toString();
  }

  /** A computed quantity with its unit. */
  public String computed(Quantity quantity) {
    if (!Double.isFinite(quantity.value())) {
      return Numbers.significant(quantity.value(), COMPUTED);
    }
    boolean count = quantity.dimension() == Dimension.NUMBER && quantity.value() >= 1e4;
    return count
        ? Words.count(quantity.value(), COMPUTED)
        : minus(units.format(quantity, COMPUTED));
  }

  /** A smallest length, rounded up so that the printed value is still enough. */
  public String atLeast(double mm) {
    BigDecimal exact =
        new BigDecimal(Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 12));
    BigDecimal rounded = exact.round(new MathContext(COMPUTED + 1, RoundingMode.CEILING));
    return rounded.stripTrailingZeros().toPlainString() + " " + units.symbol(Dimension.LENGTH);
  }

  /** A value without its unit, for a column whose head has it. */
  public String bare(double value, Dimension dimension, int digits) {
    double shown = units.fromInternal(value, dimension);
    String size =
        Math.abs(shown) < 1e4
            ? Numbers.significant(Math.abs(shown), digits)
            : Words.count(Math.abs(shown), digits);
    return shown < 0 ? "−" + size : size;
  }

  /** A column's head with its unit. */
  public String head(String name, Dimension dimension) {
    return name + " [" + units.symbol(dimension) + "]";
  }

  /** The user's own words, which may be of any length and in any script. */
  public static Html free(String words) {
    return Html.tag(LONG_WORD.matcher(words).find() ? "span.free.long" : "span.free", words);
  }

  private static String minus(String number) {
    return number.startsWith("-") ? "−" + number.substring(1) : number;
  }
}
