package org.shaftbench.casefile.internal.text;

import java.util.regex.Pattern;
import org.shaftbench.model.internal.BadInput;

/** What a file is known to use before its decimals. It settles numbers such as 1,250. */
public enum DecimalMark {
  /** Nothing is known: 1.250 has a decimal point, and 1,250 is refused. */
  UNKNOWN,
  /** Other numbers have a decimal point, so 1,250 is 1250. */
  POINT,
  /** Other numbers have a decimal comma, so 1.250 is 1250. */
  COMMA,
  /** The file could use either, so both are refused. */
  MIXED;

  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,' _])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

  /** What is known after seeing one more cell of a table. */
  public DecimalMark after(String cell) {
    DecimalMark proved = NumberText.evidence(cell);
    if (proved == UNKNOWN || proved == this) {
      return this;
    }
    return this == UNKNOWN ? proved : MIXED;
  }

  static DecimalMark provedBy(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last < 0 || EITHER.matcher(digits).matches()) {
      return UNKNOWN;
    }
    boolean groups = digits.indexOf(digits.charAt(last)) < last;
    if (groups && !GROUPED.matcher(digits).matches()) {
      return UNKNOWN;
    }
    return (digits.charAt(last) == ',') == groups ? POINT : COMMA;
  }

  /** The digits without grouping and with a decimal point. */
  String plain(String digits, String text) {
    DecimalMark mark = EITHER.matcher(digits).matches() ? settle(digits, text) : provedBy(digits);
    int at = mark == UNKNOWN ? -1 : digits.lastIndexOf(mark == COMMA ? ',' : '.');
    String whole = at < 0 ? digits : digits.substring(0, at);
    String decimals = at < 0 ? "" : digits.substring(at + 1);
    boolean wholeIsSound =
        whole.isEmpty() || NumberText.isDigits(whole) || GROUPED.matcher(whole).matches();
    if (!wholeIsSound || !(decimals.isEmpty() || NumberText.isDigits(decimals))) {
      throw NumberText.notANumber(text);
    }
    return "0" + whole.replaceAll("\\D", "") + "." + decimals;
  }

  private DecimalMark settle(String digits, String text) {
    if (this == POINT || this == COMMA) {
      return this;
    }
    if (this == UNKNOWN && digits.contains(".")) {
      return POINT;
    }
    String decimal = digits.replace(',', '.');
    throw new BadInput(
        "",
        "is {}, which is ambiguous: the {} may mark thousands or decimals. Write {} or {}.",
        Names.quoted(text),
        digits.contains(",") ? "comma" : "point",
        decimal.replace(".", ""),
        this == MIXED ? decimal + "0" : decimal);
  }
}
