package org.shaftbench.casefile.internal.history;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.model.internal.BadInput;

/**
 * Delimited text, row by row, with no object made for a row. A blank as delimiter means any blanks.
 */
final class CellStream {
  private static final int CHUNK = 1 << 16;
  private static final double[] TENS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();
  private static final int EXACT_DIGITS = 15;

  private final Reader source;
  private final char delimiter;
  private final char[] chunk = new char[CHUNK];
  private final char[] row = new char[FileLimits.TABLE_LINE];
  private final int[] ends = new int[FileLimits.TABLE_COLUMNS + 1];
  private int at;
  private int filled;
  private int cells;
  private long line;
  private long nextLine = 1;
  private boolean afterReturn;

  CellStream(Reader source, char delimiter) {
    this.source = source;
    this.delimiter = delimiter;
  }

  /** Moves to the next row that holds anything; false at the end. */
  boolean next() throws IOException {
    while (fill()) {
      if (readRow() > 0) {
        return true;
      }
    }
    return false;
  }

  /** The line on which the row starts. */
  long line() {
    return line;
  }

  int cells() {
    return cells;
  }

  /** Empty beyond the row's end. */
  String cell(int index) {
    return index < cells ? new String(row, ends[index], ends[index + 1] - ends[index]) : "";
  }

  List<String> row() {
    return IntStream.range(0, cells).mapToObj(this::cell).toList();
  }

  boolean isComment() {
    return ends[1] > 0 && row[0] == '#';
  }

  /** The cell, if it is a plain number with this decimal mark; else not a number. */
  double plainNumber(int index, char mark) {
    int i = ends[index];
    int end = ends[index + 1];
    boolean negative = i < end && row[i] == '-';
    i += negative || (i < end && row[i] == '+') ? 1 : 0;
    double size = magnitude(i, end, mark);
    return negative ? -size : size;
  }

  private double magnitude(int from, int end, char mark) {
    int i = from;
    long digits = 0;
    int count = 0;
    int significant = 0;
    int power = 0;
    boolean decimals = false;
    for (; i < end; i++) {
      char c = row[i];
      if (c >= '0' && c <= '9') {
        count++;
        // Digits beyond a double's are dropped.
        boolean kept = significant < EXACT_DIGITS + 3;
        digits = kept ? 10 * digits + c - '0' : digits;
        significant += digits > 0 ? 1 : 0;
        power += (kept ? 0 : 1) - (decimals ? 1 : 0);
      } else if (c == mark && !decimals) {
        decimals = true;
      } else {
        break;
      }
    }
    double exponent = power + (i == end ? 0 : exponent(i, end));
    if (count == 0 || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    int size = (int) Math.abs(exponent);
    double scale = size < TENS.length ? TENS[size] : Math.pow(10, size);
    return exponent < 0 ? digits / scale : digits * scale;
  }

  private double exponent(int from, int end) {
    if (end - from < 2 || end - from > 5 || (row[from] != 'e' && row[from] != 'E')) {
      return Double.NaN;
    }
    int first = from + (row[from + 1] == '-' || row[from + 1] == '+' ? 2 : 1);
    double value = first < end ? 0 : Double.NaN;
    for (int i = first; i < end; i++) {
      value = row[i] >= '0' && row[i] <= '9' ? 10 * value + row[i] - '0' : Double.NaN;
    }
    return row[from + 1] == '-' ? -value : value;
  }

  /** Returns how many characters its cells hold. */
  private int readRow() throws IOException {
    line = nextLine;
    cells = 0;
    int length = 0;
    while (at < filled || fill()) {
      char c = take();
      if (c > ',' && c < 127 && c != delimiter) {
        length = append(length, c);
      } else if (c == '\n' || c == '\r') {
        break;
      } else {
        length = special(c, length);
      }
    }
    return delimiter == ' ' && cells > 0 && length == ends[cells] ? length : endCell(length);
  }

  /** Takes a character that may be a quote, a delimiter or a blank. */
  private int special(char c, int length) throws IOException {
    boolean empty = length == ends[cells];
    if (c == '"' && empty) {
      return quoted(length);
    }
    if (delimiter == ' ' ? isBlank(c) && !empty : c == delimiter) {
      return endCell(length);
    }
    return empty && isBlank(c) ? length : append(length, c);
  }

  /** Takes what stands between quotes, where two of them are one. */
  private int quoted(int start) throws IOException {
    int length = start;
    while (fill()) {
      char c = take();
      if (c == '"') {
        if (!fill() || chunk[at] != '"') {
          return length;
        }
        take();
      }
      length = append(length, c);
    }
    throw unclosed();
  }

  /** The next character; the line feed after a carriage return begins no further line. */
  private char take() {
    char c = chunk[at++];
    if (c == '\r' || (c == '\n' && !afterReturn)) {
      nextLine++;
    }
    afterReturn = c == '\r';
    return c;
  }

  private int append(int length, char c) {
    if (length == row.length) {
      throw unclosed();
    }
    row[length] = c;
    return length + 1;
  }

  private BadInput unclosed() {
    return new BadInput(
        "line " + line,
        "has a quote that is never closed, or over {} characters. Close each quote, and keep one row a line.",
        row.length);
  }

  private int endCell(int length) {
    int end = length;
    while (end > ends[cells] && isBlank(row[end - 1])) {
      end--;
    }
    if (++cells == ends.length) {
      throw new BadInput(
          "line " + line,
          "has over {} columns. Remove those not needed.",
          FileLimits.TABLE_COLUMNS);
    }
    ends[cells] = end;
    return end;
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private boolean fill() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, source.read(chunk));
    }
    return at < filled;
  }
}
