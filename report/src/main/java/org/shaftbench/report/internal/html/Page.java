package org.shaftbench.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.ProgramVersion;
import org.shaftbench.report.internal.format.Terms;

/** One self-contained HTML file that prints on A4. It loads nothing and runs no script. */
public final class Page {
  private static final int FOOTER_LETTERS = 110;
  private static final int FOOTER_TITLE = 60;
  private static final int HASH_DIGITS = 12;

  /** The record of a longer case may break across pages. */
  private static final int WHOLE_CASE_LINES = 40;

  private final String title;
  private final Html body;

  /** The first verdict. */
  private final Html outcome;

  /** This page's foot, and then that of each page that was joined into it. */
  private final List<String> footers = new ArrayList<>();

  private Page(String title, Html body, Html outcome) {
    this.title = title;
    this.body = body;
    this.outcome = outcome;
    footers.add(title);
  }

  /** A result's report: the title block, all its blocks, and the record of how to get it again. */
  public static Page of(Report report, Origin origin) {
    return of(report, origin, "");
  }

  /** The same, for a command that needs flags after its case file. */
  public static Page of(Report report, Origin origin, String flags) {
    String given = Objects.requireNonNullElse(report.titleBlock().title(), "");
    String untitled = origin.fileName().isEmpty() ? "Untitled case" : origin.fileName();
    String title = given.isBlank() ? untitled : given;
    HtmlBlocks blocks = new HtmlBlocks();
    Html body =
        Html.of(
            titleBlock(report, title),
            blocks.of(withFindings(report)),
            Html.tag(
                origin.text().lines().count() <= WHOLE_CASE_LINES ? "div.whole" : "div",
                blocks.heading("Record"),
                record(
                    origin,
                    report.command() + " case.json" + (flags.isEmpty() ? "" : " " + flags))));
    String hash = origin.hash().substring(0, HASH_DIGITS);
    return new Page(title + " – " + report.kind(), body, blocks.outcome())
        .footer(cut(title, FOOTER_TITLE) + " · " + ProgramVersion.name() + " · case " + hash);
  }

  /** A page of blocks under a title, for what is not the result of a case. */
  public static Page of(String title, List<Block> content) {
    HtmlBlocks blocks = new HtmlBlocks();
    return new Page(
        title, Html.of(Html.tag("h1", Html.free(title)), blocks.of(content)), blocks.outcome());
  }

  /** The sheet of a case that gave no result, so that a file of many cases does not hide it. */
  public static Page refused(String caseName, String error) {
    return of(
        caseName,
        List.of(
            new Block.Verdict(Tone.BAD, "No result", "", List.of(), List.of(Block.text(error)))));
  }

  /** One file of several reports: a list of their verdicts, then each on new sheets. */
  public static Page joined(List<Page> pages) {
    if (pages.size() == 1) {
      return pages.get(0);
    }
    List<Html> rows = new ArrayList<>();
    List<Html> sheets = new ArrayList<>();
    for (Page page : pages) {
      rows.add(Html.row(rows.size() + 1, Html.free(page.title), page.outcome));
      sheets.add(Html.tag("div.sheet.case" + rows.size(), page.body));
    }
    String title = pages.size() + " cases";
    Html contents =
        Html.tag(
            "div.sheet",
            Html.tag("h1", title),
            Html.table("", Html.heads("Case", "Report", "Verdict"), rows));
    Page all = new Page(title, Html.of(contents, sheets), Html.EMPTY);
    pages.forEach(page -> all.footers.add(page.footers.get(0)));
    return all;
  }

  /** Sets the words at the foot of each printed page, beside its number. */
  public Page footer(String words) {
    footers.set(0, words);
    return this;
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

  /** The user's findings follow the verdict, so that both are on the first page. */
  private static List<Block> withFindings(Report report) {
    List<Block> blocks = new ArrayList<>(Block.at(Detail.REPORT, report.blocks()));
    int after =
        IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i) instanceof Block.Verdict)
                .findFirst()
                .orElse(-1)
            + 1;
    List<Block> findings =
        report.titleBlock().report().findings().stream().map(Block::text).toList();
    blocks.add(after, new Block.Section("Findings, in the author's words", findings));
    return blocks;
  }

  private static Html titleBlock(Report report, String title) {
    List<Html> fields = new ArrayList<>();
    Terms.fields(report.titleBlock())
        .forEach(
            (name, value) -> {
              boolean signed = name.endsWith(" by");
              fields.add(
                  Html.tag(
                      signed ? "div.signed" : "div",
                      Html.tag("small", Terms.capital(name)),
                      Html.free(value),
                      signed ? Html.tag("small.signature", "date and signature") : Html.EMPTY));
            });
    Html head =
        Html.tag("div.head", Html.tag("small", report.kind()), Html.tag("h1", Html.free(title)));
    return Html.tag("div.title-block", head, fields);
  }

  /** The version, the case, its hash, and the command that gives the result again. */
  private static Html record(Origin origin, String arguments) {
    String tolerance = Numbers.significant(origin.engine().tolerance(), 10);
    List<Html> rows = new ArrayList<>(List.of(Html.row("Program", ProgramVersion.name())));
    if (!origin.fileName().isEmpty()) {
      rows.add(Html.row("Case file", Html.free(origin.fileName())));
    }
    rows.add(Html.row("SHA-256 of the case", Html.tag("code", origin.hash())));
    rows.add(
        Html.row(
            "To run it again",
            Html.tag("code", "shaftbench " + arguments + " --tolerance " + tolerance)));
    return Html.of(
        Html.table(".facts", List.of(), rows),
        Html.tag(
            "p.note.lead",
            "Save the text below as case.json. The hash is that of this text, in UTF-8 with a line"
                + " feed after each line."),
        Html.tag("pre", origin.text()));
  }

  private static String cut(String text, int letters) {
    return text.codePointCount(0, text.length()) > letters
        ? text.substring(0, text.offsetByCodePoints(0, letters)) + "…"
        : text;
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
    cut(text, FOOTER_LETTERS)
        .codePoints()
        .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
        .forEach(
            letter -> {
              if (letter < 0x80 && Character.isLetterOrDigit(letter)) {
                safe.appendCodePoint(letter);
              } else {
                safe.append('\\').append(Integer.toHexString(letter)).append(' ');
              }
            });
    return safe.toString();
  }
}
