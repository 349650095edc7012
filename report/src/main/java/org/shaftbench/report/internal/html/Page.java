package org.shaftbench.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.plot.Figure;

/**
 * One self-contained HTML file that prints on A4, built from top to bottom. It numbers its sections
 * and figures, loads nothing and runs no script.
 */
public final class Page {
  /** The width of the text, in pixels: 180 mm. */
  public static final int WIDTH = 680;

  private static final int GUTTER = 12;
  private static final int FOOTER_LETTERS = 110;

  private final String title;
  private final List<Html> body = new ArrayList<>();

  /** This page's foot, and then that of each page that was joined into it. */
  private final List<String> footers = new ArrayList<>();

  /** The first verdict. */
  private Html outcome = Html.EMPTY;

  private final HtmlBlocks blocks = new HtmlBlocks();
  private int sections;
  private int figures;

  /** An empty page, with the title that the browser and each printed page's foot show. */
  public Page(String title) {
    this.title = title;
    footers.add(title);
  }

  /** A result's report: the title block, all its blocks, and the record of how to get it again. */
  public static Page of(Report report, Origin origin) {
    return of(report, origin, "");
  }

  /** The same, for a command that needs flags after its case file. */
  public static Page of(Report report, Origin origin, String flags) {
    Page page = ReportHead.page(report.kind(), report.titleBlock(), origin).write(report.blocks());
    page.sections = page.blocks.sections();
    ReportEnd.record(page, origin, report.command(), flags);
    return page;
  }

  /** A page of blocks under a title, for what is not the result of a case. */
  public static Page of(String title, List<Block> blocks) {
    return new Page(title).add(Html.tag("h1", Html.free(title))).write(blocks);
  }

  private Page write(List<Block> more) {
    add(blocks.of(more));
    outcome = blocks.outcome();
    return this;
  }

  /** Sets the words at the foot of each printed page, beside its number. */
  public Page footer(String words) {
    footers.set(0, words);
    return this;
  }

  /** Adds content as in {@link Html#of}. */
  public Page add(Object... content) {
    body.add(Html.of(content));
    return this;
  }

  /** Adds a table. */
  public Page table(Table table) {
    return add(table.html());
  }

  /** Adds the box with the verdict; the details are paragraphs or tables. */
  public Page verdict(Verdict verdict, String headline, Object... details) {
    if (outcome.toString().isEmpty()) {
      outcome = verdict.phrase(headline);
    }
    return add(verdict.box(headline, details));
  }

  /** Starts a numbered section. */
  public Page section(String heading) {
    return add(Html.tag("h2", Html.tag("span.number", ++sections), " ", heading));
  }

  /** Starts a part of a section. */
  public Page subsection(String heading) {
    return add(Html.tag("h3", heading));
  }

  /** Adds a paragraph. */
  public Page paragraph(Object... content) {
    return add(Html.tag("p", content));
  }

  /** Adds a paragraph in small grey type. */
  public Page note(Object... content) {
    return add(Html.tag("p.note", content));
  }

  /** Adds a figure across the page, so many pixels high; at most 900 fit on a sheet. */
  public Page figure(Figure figure, int height, String caption) {
    return add(captioned(figure, WIDTH, height, caption));
  }

  /** Adds two figures side by side. */
  public Page figures(
      Figure left, String leftCaption, Figure right, String rightCaption, int height) {
    int width = (WIDTH - GUTTER) / 2;
    return add(
        Html.tag(
            "div.pair",
            captioned(left, width, height, leftCaption),
            captioned(right, width, height, rightCaption)));
  }

  /** One file of several reports: a list of their verdicts, then each on new sheets. */
  public static Page joined(List<Page> pages) {
    if (pages.size() == 1) {
      return pages.get(0);
    }
    Page all = new Page(pages.size() + " cases");
    Table contents = new Table("Case", "Report", "Verdict");
    for (int i = 0; i < pages.size(); i++) {
      contents.row(i + 1, Shown.free(pages.get(i).title), pages.get(i).outcome);
    }
    all.add(Html.tag("div.sheet", Html.tag("h1", all.title), contents.html()));
    for (Page page : pages) {
      all.add(Html.tag("div.sheet.case" + all.footers.size(), page.body));
      all.footers.add(page.footers.get(0));
    }
    return all;
  }

  /** The whole file, to be written in UTF-8. */
  public String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
        + "<meta http-equiv=\"Content-Security-Policy\""
        + " content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n"
        + Html.tag("title", title)
        + "\n<style>\n"
        + styleSheet()
        + footerRules()
        + "</style>\n</head>\n"
        + Html.tag("body", Html.tag("main", body))
        + "\n</html>\n";
  }

  private Html captioned(Figure figure, int width, int height, String caption) {
    return Html.tag(
        "figure",
        Html.svg(figure, width, height),
        Html.tag("figcaption", Html.tag("b", "Figure " + ++figures + "."), " ", caption));
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String footerRules() {
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < footers.size(); i++) {
      String name = i == 0 ? "" : "case" + i;
      if (i > 0) {
        rules.append('.').append(name).append(" { page: ").append(name).append("; }\n");
      }
      rules.append("@page ").append(name).append(" { @bottom-left { content: \"");
      rules.append(cssText(footers.get(i))).append("\"; } }\n");
    }
    return rules.toString();
  }

  /** Everything but plain letters and digits is escaped, so no text can end the string. */
  private static String cssText(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .limit(FOOTER_LETTERS)
        .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
        .forEach(
            letter -> {
              if (letter < 0x80 && Character.isLetterOrDigit(letter)) {
                safe.appendCodePoint(letter);
              } else {
                safe.append('\\').append(Integer.toHexString(letter)).append(' ');
              }
            });
    return safe + (text.codePointCount(0, text.length()) > FOOTER_LETTERS ? "…" : "");
  }
}
