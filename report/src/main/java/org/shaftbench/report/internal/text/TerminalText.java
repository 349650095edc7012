package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Plain;
import org.shaftbench.report.internal.format.Terms;

/** Sets blocks for a terminal: under 100 columns, and with no control characters. */
public final class TerminalText implements Block.Visitor {
  /** The longest line. */
  public static final int WIDTH = 99;

  private static final String INDENT = "  ";

  private final Detail detail;
  private final StringBuilder text = new StringBuilder();

  /** Whether a table or a list may follow at once, without an empty line. */
  private boolean underHeading;

  /** Whether running text needs an empty line before it. */
  private boolean afterTable;

  private TerminalText(Detail detail) {
    this.detail = detail;
  }

  /** The blocks in the usual detail, each line ended by a line feed. */
  public static String of(Block... blocks) {
    return new TerminalText(Detail.USUAL).write(List.of(blocks)).text.toString();
  }

  /** A whole result under the user's title. */
  public static String of(Report report, Detail detail) {
    TerminalText page = new TerminalText(detail);
    page.titles(report.titleBlock());
    page.write(report.blocks()).heading(report.closing());
    return page.text.toString();
  }

  @Override
  public void section(Block.Section section) {
    if (!section.onlyGathers()) {
      heading(section.title());
    }
    section.blocks().forEach(block -> block.accept(this));
  }

  @Override
  public void verdict(Block.Verdict verdict) {
    heading(verdict.sentence());
    underHeading = false;
    write(List.of(verdict.table()));
    verdict.details().forEach(block -> block.accept(this));
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    if (afterTable && paragraph.style() != Block.Paragraph.Style.NOTE) {
      blank();
    }
    String indent = paragraph.style() == Block.Paragraph.Style.LINE ? "" : INDENT;
    wrapped(indent, paragraph.text());
  }

  @Override
  public void items(Block.Items items) {
    if (afterTable) {
      blank();
    }
    for (Phrase item : items.items()) {
      wrapped(INDENT + (item.tone() == Tone.CAUTION ? "! " : "- "), item.text());
    }
  }

  @Override
  public void table(Table table) {
    heading(table.title());
    if (!underHeading) {
      blank();
    }
    for (String line : new TextColumns(table.spread()).lines(WIDTH - INDENT.length())) {
      text.append(line.isEmpty() ? "" : INDENT).append(line).append('\n');
    }
    underHeading = false;
    afterTable = true;
    if (!table.note().isEmpty()) {
      wrapped(INDENT, table.note());
    }
  }

  @Override
  public void settings(Block.Settings settings) {
    List<Map.Entry<String, String>> entries = settings.entries();
    Table table = new Table("", "llll");
    int rows = (entries.size() + 1) / 2;
    for (int row = 0; row < rows; row++) {
      List<String> cells = new ArrayList<>();
      for (int at = row; at < entries.size(); at += rows) {
        cells.addAll(List.of(entries.get(at).getKey(), entries.get(at).getValue()));
      }
      table.row(cells);
    }
    table(table);
  }

  /** The full detail also shows what was put in, and each source. */
  @Override
  public void calculation(Block.Calculation calculation) {
    Table table = new Table("", "llrl");
    int unitWidth =
        calculation.lines().stream().mapToInt(line -> line.unit().length()).max().orElse(0);
    for (Block.Calculation.Line line : calculation.lines()) {
      String how = line.formula().isEmpty() ? line.values() : line.formula();
      String unit = line.unit() + " ".repeat(unitWidth - line.unit().length());
      table.row(
          line.name(),
          line.symbol(),
          line.number() + " " + unit,
          how.isEmpty() ? line.source() : how);
      if (detail.reaches(Detail.FULL) && !how.isEmpty()) {
        if (!line.values().isEmpty() && !line.values().equals(how)) {
          table.row("", "", "", line.values());
        }
        table.row("", "", "", "(" + line.source() + ")");
      }
    }
    table(table);
  }

  @Override
  public void picture(Block.Picture picture) {
    // A terminal cannot show it.
  }

  @Override
  public void pair(Block.Pair pair) {
    pair.left().accept(this);
    pair.right().accept(this);
  }

  private TerminalText write(List<Block> blocks) {
    Block.at(detail, blocks).forEach(block -> block.accept(this));
    return this;
  }

  /** The title, then one line with the rest of the block; nothing for what was not given. */
  private void titles(TitleBlock block) {
    List<String> parts = new ArrayList<>();
    Terms.fields(block)
        .forEach(
            (name, value) -> {
              if (!value.isEmpty()) {
                parts.add(name + " " + value);
              }
            });
    write(
        List.of(
            Block.line(Objects.requireNonNullElse(block.title(), "")),
            Block.line(Terms.capital(String.join(", ", parts)))));
  }

  private void heading(String words) {
    if (!words.isEmpty()) {
      blank();
      wrapped("", words);
      underHeading = true;
    }
  }

  /** Adds an empty line, except at the top or after another. */
  private void blank() {
    if (!text.isEmpty() && text.lastIndexOf("\n\n") != text.length() - 2) {
      text.append('\n');
    }
  }

  private void wrapped(String lead, String words) {
    String indent = lead;
    for (String line : Wrap.lines(Plain.of(words), WIDTH - lead.length())) {
      text.append(indent).append(line).append('\n');
      indent = " ".repeat(lead.length());
    }
    underHeading = false;
    afterTable = false;
  }
}
