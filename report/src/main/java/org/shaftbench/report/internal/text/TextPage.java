package org.shaftbench.report.internal.text;

import java.util.List;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.format.Plain;

/** A result as text for a terminal: under 100 columns, in the user's units, with no controls. */
public final class TextPage {
  /** The longest line. */
  public static final int WIDTH = 99;

  private static final String INDENT = "  ";
  private static final int RESULT_DIGITS = 4;
  private static final int INPUT_DIGITS = 6;

  private final UnitSystem units;
  private final boolean detailed;
  private final StringBuilder text = new StringBuilder();

  /** An empty page of the usual detail. */
  public TextPage(UnitSystem units) {
    this(units, false);
  }

  /** An empty page; a detailed one also takes what only a checker needs. */
  public TextPage(UnitSystem units, boolean detailed) {
    this.units = units;
    this.detailed = detailed;
  }

  /** Whether the user asked for every detail. */
  public boolean detailed() {
    return detailed;
  }

  /** The units that the page shows. */
  public UnitSystem units() {
    return units;
  }

  /** Adds words at the margin, such as a title. */
  public TextPage line(String words) {
    return wrapped("", "", words);
  }

  /** Starts a section: an empty line, then the words at the margin. */
  public TextPage heading(String words) {
    return blank().line(words);
  }

  /** Adds an empty line, except at the top or after another. */
  public TextPage blank() {
    if (!text.isEmpty() && text.lastIndexOf("\n\n") != text.length() - 2) {
      text.append('\n');
    }
    return this;
  }

  /** Adds an indented paragraph. */
  public TextPage paragraph(String words) {
    return wrapped(INDENT, INDENT, words);
  }

  /** Adds an item of a list. */
  public TextPage item(String words) {
    return wrapped(INDENT + "- ", INDENT + "  ", words);
  }

  /** Adds an indented table. */
  public TextPage table(TextTable table) {
    for (String line : table.lines(WIDTH - INDENT.length())) {
      text.append(line.isEmpty() ? "" : INDENT).append(line).append('\n');
    }
    return this;
  }

  /** Adds the section of warnings, if there are any. */
  public TextPage warnings(List<Warning> warnings) {
    if (!warnings.isEmpty()) {
      heading("Warnings");
      for (Warning warning : warnings) {
        wrapped(INDENT + "! ", INDENT + "  ", warning.message());
      }
    }
    return this;
  }

  /** Adds the section of assumed defaults, if there are any. */
  public TextPage assumed(List<Assumption> assumed) {
    if (assumed.isEmpty()) {
      return this;
    }
    TextTable table = new TextTable("llll");
    int rows = (assumed.size() + 1) / 2;
    for (int row = 0; row < rows; row++) {
      Assumption left = assumed.get(row);
      if (row + rows < assumed.size()) {
        Assumption right = assumed.get(row + rows);
        table.row(left.key(), words("{}", left.value()), right.key(), words("{}", right.value()));
      } else {
        table.row(left.key(), words("{}", left.value()));
      }
    }
    return heading("Assumed, because the case does not say").table(table);
  }

  /** A {@link Message} in the page's units. */
  public String words(String template, Object... values) {
    return Message.of(template, values).in(units);
  }

  /** A length as a drawing would give it, with its unit. */
  public String length(double mm) {
    return units.format(Quantity.length(mm), INPUT_DIGITS);
  }

  /** A computed value, given in the internal unit, with the page's unit. */
  public String quantity(double value, Dimension dimension) {
    String gap = dimension == Dimension.ANGLE || dimension == Dimension.NUMBER ? "" : " ";
    return number(value, dimension) + gap + unit(dimension);
  }

  /**
   * The same without the unit, for a column whose heading has it: four digits, or all whole ones.
   */
  public String number(double value, Dimension dimension) {
    double shown = units.fromInternal(value, dimension);
    boolean whole = Math.abs(shown) >= 1000 && Math.abs(shown) < 1e10;
    return whole ? Numbers.fixed(shown, 0) : Numbers.significant(shown, RESULT_DIGITS);
  }

  /** The symbol of the page's unit. */
  public String unit(Dimension dimension) {
    return units.symbol(dimension);
  }

  /** The whole text, each line ended by a line feed. */
  @Override
  public String toString() {
    return text.toString();
  }

  private TextPage wrapped(String first, String later, String words) {
    String indent = first;
    for (String line : Wrap.lines(Plain.of(words), WIDTH - first.length())) {
      text.append(indent).append(line).append('\n');
      indent = later;
    }
    return this;
  }

  /** Adds a whole result. */
  public void write(Report report) {
    text.append(TerminalText.of(report, detailed ? Detail.FULL : Detail.USUAL));
  }
}
