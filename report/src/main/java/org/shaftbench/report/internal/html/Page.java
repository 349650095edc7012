package org.shaftbench.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  private String footer;
  private int sections;
  private int figures;

  /** An empty page, with the title that the browser and each printed page's foot show. */
  public Page(String title) {
    this.title = title;
    this.footer = title;
  }

  /** Sets the words at the foot of each printed page, beside its number. */
  public Page footer(String words) {
    footer = words;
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

  /** Starts another report in the same file, on a new sheet and with its own numbering. */
  public Page nextSheet() {
    sections = 0;
    figures = 0;
    return add(Html.tag("div.sheet"));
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
        + "@page { @bottom-left { content: \""
        + cssText(footer)
        + "\"; } }\n</style>\n</head>\n"
        + Html.tag("body", Html.tag("main", body))
        + "\n</html>\n";
  }

  private Html captioned(Figure figure, int width, int height, String caption) {
    return Html.tag(
        "figure",
        Html.svg(figure, width, height),
        Html.tag("figcaption", Html.tag("b", "Figure " + ++figures + "."), " ", caption));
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

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
