package org.shaftbench.report.internal.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Plain;
import org.shaftbench.report.internal.format.Terms;

/** Writes CSV rows in the user's units. No cell can be taken for a formula by a spreadsheet. */
public final class CsvOut {
  private static final int DIGITS = 10;
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][0-9.,]+([eE][-+]?[0-9]+)?");

  private final Appendable out;
  private final UnitSystem units;
  private final boolean decimalComma;
  private final CSVFormat format;

  /** Writes commas between cells and a decimal point. */
  public CsvOut(Appendable out, UnitSystem units) {
    this(out, units, false);
  }

  /** With a decimal comma, semicolons part the cells, as spreadsheets in much of Europe expect. */
  public CsvOut(Appendable out, UnitSystem units, boolean decimalComma) {
    this.out = out;
    this.units = units;
    this.decimalComma = decimalComma;
    this.format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(decimalComma ? ';' : ',')
            .setRecordSeparator('\n')
            .get();
  }

  /**
   * Writes a row of text, booleans, constants, numbers and {@link Quantity} values. Null and NaN
   * leave the cell empty; an infinite number is {@code inf}.
   */
  public void row(List<? extends @Nullable Object> cells) {
    StringBuilder line = new StringBuilder();
    try {
      for (int column = 0; column < cells.size(); column++) {
        format.print(cell(cells.get(column)), line, column == 0);
      }
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String cell(@Nullable Object value) {
    if (value instanceof Quantity quantity) {
      return number(units.fromInternal(quantity.value(), quantity.dimension()));
    }
    if (value instanceof Number number) {
      return number(number.doubleValue());
    }
    if (value instanceof Enum<?> constant) {
      return Terms.lower(constant);
    }
    return value == null ? "" : text(value.toString());
  }

  private String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "'-inf";
    }
    String digits = Numbers.significant(value, DIGITS);
    return decimalComma ? digits.replace('.', ',') : digits;
  }

  /** A leading apostrophe is the spreadsheets' own mark for text. */
  private static String text(String value) {
    String plain = Plain.of(value);
    String start = plain.strip();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return formula && !SIGNED_NUMBER.matcher(start).matches() ? "'" + plain : plain;
  }
}
