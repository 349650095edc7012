package org.shaftbench.report.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;

/**
 * Numbers as a designer reads them: pure ones by the static methods, and quantities in chosen
 * units.
 *
 * @param thousands the loads that are shown in kN or kN·m
 */
public record Show(UnitSystem units, Set<Dimension> thousands) {
  /** From so many N or N·m on, a row of zeros is easily miscounted. */
  private static final double HEAVY = 2e4;

  private static final int MOST_DECIMALS = 9;

  /** The digits of what the user gave. */
  private static final int GIVEN = 7;

  /** The digits of a length on a drawing. */
  private static final int DRAWN = 6;

  /** The digits of what was computed: enough to redo the next step by hand. */
  private static final int COMPUTED = 4;

  /** In the plain units of the system. */
  public Show(UnitSystem units) {
    this(units, Set.of());
  }

  /** The same, ready for a value as large as this: heavy forces and moments are in thousands. */
  public Show upTo(double largest, Dimension dimension) {
    boolean load = dimension == Dimension.FORCE || dimension == Dimension.MOMENT;
    if (!load
        || units != UnitSystem.SI
        || Math.abs(units.fromInternal(largest, dimension)) < HEAVY) {
      return this;
    }
    Set<Dimension> more = EnumSet.of(dimension);
    more.addAll(thousands);
    return new Show(units, more);
  }

  /** A value in the unit that is shown. */
  public double value(double internal, Dimension dimension) {
    return units.fromInternal(internal, dimension) / (thousands.contains(dimension) ? 1000 : 1);
  }

  /** A {@link Message} in these units. */
  public String words(String template, Object... values) {
    return Message.of(template, Arrays.stream(values).map(this::scaled).toArray()).in(units);
  }

  private Object scaled(Object value) {
    return value instanceof Quantity load && thousands.contains(load.dimension())
        ? bare(load.value(), load.dimension(), DRAWN) + " " + unit(load.dimension())
        : value;
  }

  /** An input: a quantity with its unit, a number, a choice or a name. */
  public String given(Object value) {
    if (value instanceof Quantity quantity) {
      return units.format(quantity, GIVEN);
    }
    if (value instanceof Double number) {
      return Numbers.significant(number, GIVEN);
    }
    return value instanceof Keyed choice ? choice.key() : value.toString();
  }

  /** A length as a drawing would give it, with its unit. */
  public String length(double mm) {
    return units.format(Quantity.length(mm), DRAWN);
  }

  /** A radius as a drawing marks it: {@code R6}. */
  public String radius(double mm) {
    return "R" + bare(mm, Dimension.LENGTH, DRAWN);
  }

  /** A smallest length, rounded up so that whoever copies it does not end up just too small. */
  public String atLeast(double mm) {
    BigDecimal exact = new BigDecimal(bare(mm, Dimension.LENGTH, 12));
    double up = exact.round(new MathContext(COMPUTED + 1, RoundingMode.CEILING)).doubleValue();
    return words("{} {}", up, unit(Dimension.LENGTH));
  }

  /** A computed value, given in the internal unit, with its unit. */
  public String quantity(double value, Dimension dimension) {
    String gap = dimension == Dimension.ANGLE || dimension == Dimension.NUMBER ? "" : " ";
    return number(value, dimension) + gap + unit(dimension);
  }

  /** The same for a column whose head has the unit: four digits, or all whole ones. */
  public String number(double value, Dimension dimension) {
    double shown = value(value, dimension);
    boolean whole = Math.abs(shown) >= 1000 && Math.abs(shown) < 1e10;
    return whole ? Numbers.fixed(shown, 0) : Numbers.significant(shown, COMPUTED);
  }

  /** A value to so many digits, without its unit. */
  public String bare(double value, Dimension dimension, int digits) {
    return Numbers.significant(value(value, dimension), digits);
  }

  /** The unit's symbol. */
  public String unit(Dimension dimension) {
    return (thousands.contains(dimension) ? "k" : "") + units.symbol(dimension);
  }

  /** A column's head with its unit. */
  public String head(String name, Dimension dimension) {
    return name + " [" + unit(dimension) + "]";
  }

  /** A stress concentration or other factor: {@code 1.948}. */
  public static String factor(double value) {
    return Numbers.fixed(value, 3);
  }

  /** A safety factor: {@code 1.82}, or {@code infinite}. */
  public static String safety(double value) {
    boolean extreme = value >= 1e4 || (value > 0 && value < 0.1);
    return extreme ? Numbers.significant(value, 2) : Numbers.fixed(value, 2);
  }

  /** A safety factor with enough decimals that a miss never looks as if it met the requirement. */
  public static String safety(double value, double required) {
    String shown = safety(value);
    for (int decimals = 3; decimals <= MOST_DECIMALS && misleads(shown, value, required); ) {
      shown = Numbers.fixed(value, decimals++);
    }
    return shown;
  }

  private static boolean misleads(String shown, double value, double required) {
    double met = required * (1 - 1e-9);
    return Double.isFinite(value) && (Double.parseDouble(shown) >= met) != (value >= met);
  }

  /** A fraction as a percentage: {@code 18.8 %}. */
  public static String percent(double fraction) {
    return Numbers.fixed(100 * fraction, 1) + " %";
  }

  /** A fraction as a percentage, to so many significant digits. */
  public static String percent(double fraction, int digits) {
    return Numbers.significant(100 * fraction, digits) + " %";
  }

  /** A deviation, with its sign: {@code +3.1 %}. */
  public static String signedPercent(double fraction) {
    return (fraction >= 0.0005 ? "+" : "") + percent(fraction);
  }

  /** A small relative error, to two digits: {@code 0.032 %}. */
  public static String error(double fraction) {
    if (!Double.isFinite(fraction)) {
      return "unknown";
    }
    return fraction < 1e-6 ? "< 0.0001 %" : Numbers.significant(100 * fraction, 2) + " %";
  }

  /** A number of cycles, to three digits: {@code 48200}, {@code 1.25e6} or {@code infinite}. */
  public static String cycles(double count) {
    if (count < 1e6 || Double.isInfinite(count)) {
      return Numbers.significant(count, 3);
    }
    int exponent = (int) Math.floor(Math.log10(count / 0.9995));
    return Numbers.significant(count / Math.pow(10, exponent), 3) + "e" + exponent;
  }

  /** A large number to so many digits, with its thousands set apart. */
  public static String count(double value, int digits) {
    String plain = Numbers.significant(value, digits);
    int end = plain.contains(".") ? plain.indexOf('.') : plain.length();
    return plain.substring(0, end).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") + plain.substring(end);
  }
}
