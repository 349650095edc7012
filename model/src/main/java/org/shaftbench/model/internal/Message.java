package org.shaftbench.model.internal;

import java.util.List;

/** Words with values in them, kept apart until the user's units are known. */
public record Message(String template, List<Object> values) {
  private static final int DIGITS = 6;

  /** Each pair of braces in the template takes the next value: a quantity, a number or text. */
  public static Message of(String template, Object... values) {
    return new Message(template, List.of(values));
  }

  /** The words, with quantities in the given units. */
  public String in(UnitSystem units) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf("{}", from);
      if (slot < 0) {
        break;
      }
      text.append(template, from, slot).append(show(value, units));
      from = slot + 2;
    }
    return text.append(template, from, template.length()).toString();
  }

  private static String show(Object value, UnitSystem units) {
    if (value instanceof Quantity quantity) {
      return units.format(quantity, DIGITS);
    }
    if (value instanceof Message inner) {
      return inner.in(units);
    }
    return value instanceof Double number ? Numbers.significant(number, DIGITS) : value.toString();
  }
}
