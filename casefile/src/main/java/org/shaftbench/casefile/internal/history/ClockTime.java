package org.shaftbench.casefile.internal.history;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/** The times of day and the dates that loggers write, as seconds. */
final class ClockTime {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})),?[T _]+)?"
              + "(\\d{1,5}):([0-5]\\d)(?::([0-6]\\d(?:[.,]\\d+)?))? ?([AP]M)? ?(?:Z|UTC|([-+])(\\d\\d):?(\\d\\d)?)?");

  /** 2020-01-01: counted from here, a double keeps the fractions of a second. */
  private static final long FIRST_DAY = 18_262;

  private ClockTime() {}

  /** Whether the cell is meant as one. */
  static boolean isMeant(String cell) {
    return cell.indexOf(':') > 0 && Character.isDigit(cell.charAt(0));
  }

  static double seconds(String cell) {
    Matcher parts = FORM.matcher(cell);
    // Without a date, 12:30 could be hours and minutes, or minutes and seconds.
    if (!parts.matches()
        || (parts.group(9) == null && parts.group(1) == null && parts.group(4) == null)) {
      throw unclear(cell);
    }
    int hour = whole(parts, 7);
    if (parts.group(10) != null) {
      hour = hour % 12 + (parts.group(10).equals("PM") ? 12 : 0);
    }
    int zone = ("-".equals(parts.group(11)) ? -1 : 1) * (60 * whole(parts, 12) + whole(parts, 13));
    double second =
        parts.group(9) == null ? 0 : Double.parseDouble(parts.group(9).replace(',', '.'));
    try {
      return 86_400.0 * day(parts) + 3600.0 * hour + 60.0 * (whole(parts, 8) - zone) + second;
    } catch (DateTimeException noSuchDay) {
      throw unclear(cell);
    }
  }

  private static long day(Matcher parts) {
    if (parts.group(1) != null) {
      return LocalDate.of(whole(parts, 1), whole(parts, 2), whole(parts, 3)).toEpochDay()
          - FIRST_DAY;
    }
    return parts.group(4) == null
        ? 0
        : LocalDate.of(whole(parts, 6), whole(parts, 5), whole(parts, 4)).toEpochDay() - FIRST_DAY;
  }

  private static int whole(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  private static BadInput unclear(String cell) {
    return new BadInput(
        "",
        "is {}, which is no clear time. Give seconds, or write it like 14:05:09.25 or 2024-03-31 14:05:09.25.",
        Names.quoted(cell));
  }
}
