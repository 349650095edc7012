package org.shaftbench.casefile.internal.history;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/** The times of day and the dates that loggers write, as seconds since the first. */
final class ClockTime {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<date>\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}),?[T _]+)?(?<hour>\\d{1,5}):(?<minute>[0-5]\\d)"
              + "(?::(?<second>[0-6]\\d(?:[.,]\\d+)?))? ?(?<half>[AP]M)? ?(?:Z|UTC|(?<sign>[-+])(?<hours>\\d\\d):?(?<minutes>\\d\\d)?)?");

  private @Nullable String date;
  private long days;
  private double first = Double.NaN;

  /** Whether the cell is meant as one. */
  static boolean isMeant(String cell) {
    return cell.indexOf(':') > 0 && Character.isDigit(cell.charAt(0));
  }

  /** The time of the next row. */
  double next(String cell) {
    Matcher parts = FORM.matcher(cell);
    // Without a date, 12:30 could be hours and minutes, or minutes and seconds.
    if (!parts.matches() || (parts.group("second") == null && parts.group("date") == null)) {
      throw unclear(cell);
    }
    String today = parts.group("date");
    if (today != null && !today.equals(date)) {
      days += between(date == null ? today : date, today).orElseThrow(() -> unclear(cell));
      date = today;
    }
    int hour = whole(parts, "hour");
    if (parts.group("half") != null) {
      hour = hour % 12 + (parts.group("half").equals("PM") ? 12 : 0);
    }
    int zone =
        ("-".equals(parts.group("sign")) ? -1 : 1)
            * (60 * whole(parts, "hours") + whole(parts, "minutes"));
    double second =
        parts.group("second") == null
            ? 0
            : Double.parseDouble(parts.group("second").replace(',', '.'));
    double time = 86_400.0 * days + 3600.0 * hour + 60.0 * (whole(parts, "minute") - zone) + second;
    first = Double.isNaN(first) ? time : first;
    return time - first;
  }

  /** Rows follow each other closely, so of day first and month first the nearer reading holds. */
  private static Optional<Long> between(String from, String to) {
    return Stream.of(true, false)
        .flatMap(
            dayFirst ->
                day(from, dayFirst)
                    .flatMap(start -> day(to, dayFirst).map(end -> end - start))
                    .stream())
        .min(Comparator.comparingLong(Math::abs));
  }

  private static Optional<Long> day(String date, boolean dayFirst) {
    int[] parts = Stream.of(date.split("\\D", -1)).mapToInt(Integer::parseInt).toArray();
    try {
      LocalDate day =
          parts[0] > 31
              ? LocalDate.of(parts[0], parts[1], parts[2])
              : LocalDate.of(parts[2], parts[dayFirst ? 1 : 0], parts[dayFirst ? 0 : 1]);
      return Optional.of(day.toEpochDay());
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static int whole(Matcher parts, String group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  private static BadInput unclear(String cell) {
    return new BadInput(
        "",
        "is {}, which is no clear time. Give seconds, or write it like 14:05:09.25 or 2024-03-31 14:05:09.25.",
        Names.quoted(cell));
  }
}
