package org.shaftbench.casefile.internal.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.model.internal.BadInput;

/**
 * A number as people write it, and the unit after it: {@code Ø700}, {@code 1 7/16 in}, {@code 2,5
 * mm}, {@code 3 500 kN·m}, {@code 2×10^6}.
 *
 * @param unit as written; empty if there is none
 */
public record NumberText(double value, String unit) {
  private static final Pattern JSON =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");

  /** The patterns that only strings need, kept apart so that plain files don't compile them. */
  private static final class Forms {
    static final String LEAD = "(?i:[Øø⌀∅Φφϕ]|dia\\.?|rz?)? ?(?<sign>[-+]?) ?";
    static final Pattern FRACTION =
        Pattern.compile(LEAD + "(?:(?<whole>\\d+)[ -])?(?<over>\\d+)/(?<under>\\d+)(?<unit>.*)");
    static final Pattern POWER = Pattern.compile("10(?:\\^|\\*\\*)(?<power>[-+]?\\d{1,3})(.*)");
    static final Pattern DECIMAL =
        Pattern.compile(
            LEAD
                + "(?<digits>[.,]?\\d(?:[.,'_]?\\d| \\d{3})*+\\.?)"
                + "(?:(?:[eE]| ?[x×*·] ?10(?:\\^|\\*\\*))(?<power>[-+]?\\d{1,4}))?(?<unit>.*)");
  }

  /** Reads the text, or says why it is no number. */
  public static NumberText parse(String text, DecimalMark mark) {
    if (text.length() > FileLimits.QUANTITY_LENGTH) {
      throw notANumber(text);
    }
    if ((mark == DecimalMark.UNKNOWN || mark == DecimalMark.POINT) && isJson(text)) {
      return new NumberText(Double.parseDouble(text), "");
    }
    String plain = plain(text);
    Matcher fraction = Forms.FRACTION.matcher(plain);
    if (fraction.matches()) {
      return signed(fraction, fraction(fraction, text), text);
    }
    Matcher decimal =
        Forms.DECIMAL.matcher(Forms.POWER.matcher(plain).matches() ? "1x" + plain : plain);
    if (!decimal.matches()) {
      throw notANumber(text);
    }
    String power = decimal.group("power");
    String digits = mark.plain(decimal.group("digits"), text);
    return signed(decimal, Double.parseDouble(power == null ? digits : digits + "e" + power), text);
  }

  /** The decimal mark that the text proves, if it is a number that proves one. */
  static DecimalMark evidence(String text) {
    if (text.length() > FileLimits.QUANTITY_LENGTH
        || (!text.contains(",") && !text.contains("."))) {
      return DecimalMark.UNKNOWN;
    }
    Matcher decimal = Forms.DECIMAL.matcher(plain(text));
    return decimal.matches() ? DecimalMark.provedBy(decimal.group("digits")) : DecimalMark.UNKNOWN;
  }

  public static boolean isJson(String text) {
    return JSON.matcher(text).matches();
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  static BadInput notANumber(String text) {
    return new BadInput(
        "",
        "is {}, which is not a number. Write one like 12.5, with a unit after it if it has one.",
        Names.quoted(text));
  }

  private static double fraction(Matcher parts, String text) {
    double over = Double.parseDouble(parts.group("over"));
    double under = Double.parseDouble(parts.group("under"));
    String whole = parts.group("whole");
    // Inches are cut in halves, quarters and so on; "20/5" is more likely two values than 4.
    if (over >= under) {
      throw new BadInput(
          "",
          "is {}, which is not a proper fraction. Write one number, like 1.4375 or \"1 7/16\".",
          Names.quoted(text));
    }
    return over / under + (whole == null ? 0 : Double.parseDouble(whole));
  }

  private static NumberText signed(Matcher parts, double magnitude, String text) {
    String unit = parts.group("unit").strip();
    if (!unit.isEmpty() && "0123456789.,".indexOf(unit.charAt(0)) >= 0 && !unit.startsWith("1/")) {
      throw notANumber(text);
    }
    return new NumberText(parts.group("sign").equals("-") ? -magnitude : magnitude, unit);
  }

  /** Typographic minus signs, spaces, fractions and exponents, as a keyboard has them. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean superscript = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c) >= 0;
      if (superscript && !raised) {
        plain.append('^');
      } else if (Character.getType(c) == Character.OTHER_NUMBER && !superscript) {
        plain.append(' ');
      }
      raised = superscript;
      if (c < 128 || c == 'º') {
        plain.append(c == 'º' ? '°' : c);
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      }
    }
    return plain
        .toString()
        .replace('−', '-')
        .replace('–', '-')
        .replace('‐', '-')
        .replace('⁄', '/')
        .replace('’', '\'')
        .replaceAll("\\s+", " ")
        .strip();
  }
}
