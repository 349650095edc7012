package org.shaftbench.report.internal.html;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.report.internal.format.ProgramVersion;
import org.shaftbench.report.internal.format.Shown;

/** The head of a report. */
public final class ReportHead {
  private static final int HASH_DIGITS = 12;
  private static final int FOOTER_TITLE = 60;

  private ReportHead() {}

  /** A new page that starts with the title block; the kind says what job it reports. */
  public static Page page(String kind, TitleBlock block, Origin origin) {
    String untitled = origin.fileName().isEmpty() ? "Untitled case" : origin.fileName();
    String title = block.title() == null || block.title().isBlank() ? untitled : block.title();
    String brief =
        title.codePointCount(0, title.length()) > FOOTER_TITLE
            ? title.substring(0, title.offsetByCodePoints(0, FOOTER_TITLE)) + "…"
            : title;
    return new Page(title + " – " + kind)
        .footer(
            brief
                + " · "
                + ProgramVersion.name()
                + " · case "
                + origin.hash().substring(0, HASH_DIGITS))
        .add(
            Html.tag(
                "div.title-block",
                Html.tag("div.head", Html.tag("small", kind), Html.tag("h1", Shown.free(title))),
                field("div", "Project", block.project()),
                field("div", "Drawing", block.drawing()),
                field("div", "Revision", block.revision()),
                field("div.signed", "Prepared by", block.preparedBy()),
                field("div.signed", "Checked by", block.checkedBy())));
  }

  /** A line for the verdict's box, so that nobody signs without seeing that there are warnings. */
  public static Html warningCount(List<Warning> warnings) {
    if (warnings.isEmpty()) {
      return Html.EMPTY;
    }
    String count = warnings.size() == 1 ? "1 warning applies" : warnings.size() + " warnings apply";
    return Html.tag(
        "p",
        Verdict.CAUTION.badge(count),
        ": ",
        String.join(", ", warnings.stream().map(Warning::code).distinct().toList()),
        ". See “Warnings and assumptions”.");
  }

  private static Html field(String selector, String name, @Nullable String value) {
    return Html.tag(
        selector,
        Html.tag("small", name),
        Shown.free(Objects.requireNonNullElse(value, "")),
        selector.endsWith("signed")
            ? Html.tag("small.signature", "date and signature")
            : Html.EMPTY);
  }
}
