package org.shaftbench.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Terms;

/** Sets blocks in HTML, and numbers the sections and figures of one report. */
final class HtmlBlocks implements Block.Visitor {
  /** The width of the text, in pixels: 180 mm. */
  private static final int WIDTH = 680;

  private static final int GUTTER = 12;

  /** A longer cell among numbers is a name, which may wrap. */
  private static final int LONGEST_NUMBER = 32;

  /** A caret, a sign, and a bracket with brackets in it, a number or a symbol. */
  private static final Pattern POWER =
      Pattern.compile("\\^([−-]?(?:\\((?:[^()]|\\([^()]*\\))*\\)|\\d+(?:\\.\\d+)?|\\p{L}+′?))");

  private static final Pattern MINUS = Pattern.compile("(?<!\\S)-(?=\\d)");

  private List<Html> out = new ArrayList<>();
  private Html outcome = Html.EMPTY;
  private int width = WIDTH;
  private boolean inSection;
  private int sections;
  private int figures;

  /** The blocks in all their detail. */
  Html of(List<Block> blocks) {
    return set(Block.at(Detail.REPORT, blocks));
  }

  /** The next numbered heading. */
  Html heading(String title) {
    return Html.tag("h2", Html.tag("span.number", ++sections), " ", Html.free(title));
  }

  /** The first verdict, for a list of reports. */
  Html outcome() {
    return outcome;
  }

  @Override
  public void section(Block.Section section) {
    boolean inner = inSection;
    out.add(inner ? Html.tag("h3", Html.free(section.title())) : heading(section.title()));
    inSection = true;
    out.add(set(section.blocks()));
    inSection = inner;
  }

  @Override
  public void verdict(Block.Verdict verdict) {
    String headline = sign(verdict.tone()) + verdict.headline();
    if (outcome.toString().isEmpty()) {
      outcome = Html.tag("span.badge.free" + style(verdict.tone()), headline + verdict.rest());
    }
    out.add(
        Html.tag(
            "div.verdict" + style(verdict.tone()),
            Html.tag("p.headline", headline, Html.tag("span.rest", verdict.rest())),
            of(List.of(verdict.table())),
            set(verdict.details())));
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    boolean small = paragraph.style() == Block.Paragraph.Style.NOTE;
    out.add(Html.tag(small ? "p.note" : "p", Html.free(paragraph.text())));
  }

  @Override
  public void items(Block.Items items) {
    List<Html> list = new ArrayList<>();
    for (Phrase item : items.items()) {
      Html code =
          item.aside().isEmpty() ? Html.EMPTY : Html.of(toned(item.aside(), item.tone()), ": ");
      list.add(Html.tag("li", code, Html.free(item.text())));
    }
    out.add(Html.tag("ul", list));
  }

  @Override
  public void table(Table given) {
    Table table = given.spread();
    if (!table.title().isEmpty()) {
      out.add(Html.tag("h3", Html.free(table.title())));
    }
    List<Html> heads = new ArrayList<>();
    for (String head : table.heads()) {
      heads.add(Html.tag(table.isLeft(heads.size()) ? "th" : "th.n", head));
    }
    List<Html> rows = new ArrayList<>();
    for (List<Phrase> row : table.rows()) {
      List<Html> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(cell(cell, kind(table, cells.size()))));
      rows.add(Html.tag("tr", cells));
    }
    out.add(
        Html.tag(
            rows.size() <= Html.KEPT_WHOLE ? "div.whole" : "div",
            Html.table("", heads, rows),
            of(List.of(Block.note(table.note())))));
  }

  /** A column's cells: words, numbers, or the remarks that stand close behind those. */
  private static String kind(Table table, int column) {
    if (table.isLeft(column)) {
      return "td";
    }
    return column > 0 && !table.heads().isEmpty() && table.heads().get(column).isEmpty()
        ? "td.n.aside"
        : "td.n";
  }

  @Override
  public void settings(Block.Settings settings) {
    List<Html> rows = new ArrayList<>();
    for (Map.Entry<String, String> entry : settings.entries()) {
      rows.add(Html.row(Html.tag("code", entry.getKey()), Html.free(entry.getValue())));
    }
    int half = (rows.size() + 1) / 2;
    out.add(
        Html.tag(
            "div.pair",
            Html.table(".settings", List.of(), rows.subList(0, half)),
            Html.table(".settings", List.of(), rows.subList(half, rows.size()))));
  }

  @Override
  public void calculation(Block.Calculation calculation) {
    List<Html> rows = new ArrayList<>();
    for (Block.Calculation.Line line : calculation.lines()) {
      Html how =
          Html.of(
              Html.tag("b", line.symbol()),
              line.formula().isEmpty() ? Html.EMPTY : raised(" = " + line.formula()),
              line.values().isEmpty()
                  ? Html.EMPTY
                  : Html.of(" ", Html.tag("span.values", minus(line.values()))));
      Html result = Html.tag("b", minus(line.number() + " " + line.unit()).strip());
      rows.add(Html.row(Terms.capital(line.name()), how, result, Html.tag("small", line.source())));
    }
    out.add(
        Html.table(".steps", Html.heads("Step", "Formula and values", "Result", "Source"), rows));
  }

  @Override
  public void picture(Block.Picture picture) {
    Html label = Html.tag("b", "Figure " + ++figures + ".");
    out.add(
        Html.tag(
            "figure",
            Html.svg(picture.figure().get(), width, picture.height()),
            Html.tag("figcaption", label, " ", picture.caption())));
  }

  @Override
  public void pair(Block.Pair pair) {
    int whole = width;
    width = (whole - GUTTER) / 2;
    out.add(
        Html.tag(
            "div.pair",
            Html.tag("div", set(List.of(pair.left()))),
            Html.tag("div", set(List.of(pair.right())))));
    width = whole;
  }

  /** A formula with its exponents, written a^b or a^(b), set as superscripts. */
  static Html raised(String formula) {
    List<Object> parts = new ArrayList<>();
    Matcher power = POWER.matcher(formula);
    int from = 0;
    while (power.find()) {
      parts.add(formula.substring(from, power.start()));
      parts.add(Html.tag("sup", power.group(1).replaceFirst("^\\((.*)\\)$", "$1")));
      from = power.end();
    }
    return Html.of(parts, formula.substring(from));
  }

  private Html set(List<Block> shown) {
    List<Html> around = out;
    out = new ArrayList<>();
    shown.forEach(block -> block.accept(this));
    Html inner = Html.of(out);
    out = around;
    return inner;
  }

  private static Html cell(Phrase cell, String kind) {
    boolean left = kind.equals("td");
    String words = left ? cell.text() : minus(cell.text());
    Html content =
        cell.aside().isEmpty()
            ? toned(words, cell.tone())
            : Html.of(Html.free(cell.text()), ", ", toned(cell.aside(), cell.tone()));
    return Html.tag(
        !left && words.length() > LONGEST_NUMBER ? kind + ".free" : kind,
        cell.strong() ? Html.tag("b", content) : content);
  }

  private static Html toned(String words, Tone tone) {
    return tone == Tone.PLAIN || words.isEmpty()
        ? Html.free(words)
        : Html.tag("span.badge" + style(tone), words);
  }

  private static String minus(String numbers) {
    return MINUS.matcher(numbers).replaceAll("−");
  }

  private static String style(Tone tone) {
    return switch (tone) {
      case PLAIN, NEUTRAL -> ".neutral";
      case GOOD -> ".pass";
      case CAUTION -> ".caution";
      case BAD -> ".fail";
    };
  }

  private static String sign(Tone tone) {
    return switch (tone) {
      case PLAIN, NEUTRAL -> "";
      case GOOD -> "✓ ";
      case CAUTION -> "! ";
      case BAD -> "✗ ";
    };
  }
}
