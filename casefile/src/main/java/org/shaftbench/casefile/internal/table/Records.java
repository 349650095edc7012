package org.shaftbench.casefile.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.model.internal.BadInput;

/** The records of delimited text that hold anything, each with its line. */
final class Records implements Iterator<Records.Line> {
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private @Nullable Line next;

  /** The cells of a record without the spaces round them, and the line on which it starts. */
  record Line(int number, List<String> cells) {
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }
  }

  Records(String text, char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try {
      parser = CSVParser.parse(text, format);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    records = parser.iterator();
  }

  /** Refuses a row with too many cells before the parser makes them all. */
  static void limitWidth(String text) {
    int line = 1;
    int rowLine = 1;
    int rowStart = 0;
    boolean quoted = false;
    boolean mayOpen = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean quoting = c == '"' && (quoted || mayOpen);
      quoted ^= quoting;
      mayOpen = quoting || ",;\t|\r\n".indexOf(c) >= 0 || (mayOpen && c == ' ');
      line += c == '\n' ? 1 : 0;
      if (!quoted && "\r\n".indexOf(c) >= 0) {
        rowLine = line;
        rowStart = at;
      } else if (at - rowStart > FileLimits.TABLE_LINE) {
        throw new BadInput(
            "line " + rowLine,
            "starts a row of over {} characters. Close each quote, and keep one row a line.",
            FileLimits.TABLE_LINE);
      }
    }
  }

  @Override
  public boolean hasNext() {
    while (next == null) {
      int number = (int) parser.getCurrentLineNumber() + 1;
      try {
        if (!records.hasNext()) {
          return false;
        }
        List<String> cells = records.next().stream().map(Records::trimmed).toList();
        next = cells.stream().allMatch(String::isEmpty) ? null : new Line(number, cells);
      } catch (UncheckedIOException unclosed) {
        throw new BadInput(
            "line " + number, "has a quote that is never closed. Close it, or remove it.");
      }
    }
    return true;
  }

  @Override
  public Line next() {
    Line line = hasNext() ? next : null;
    if (line == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return line;
  }

  private static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
