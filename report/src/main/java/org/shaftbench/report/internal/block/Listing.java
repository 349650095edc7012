package org.shaftbench.report.internal.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.html.Table;
import org.shaftbench.report.internal.text.TextPage;
import org.shaftbench.report.internal.text.TextTable;

/**
 * A table of plain words, which the terminal, the report and the workbench each set in their way.
 *
 * @param alignment a letter for each column: {@code l} for left, {@code r} for right
 * @param note what a reader needs to know about it; may be empty
 */
public record Listing(
    String title, String alignment, List<String> heads, List<List<String>> rows, String note) {
  /** The same with only these columns. */
  public Listing columns(int... kept) {
    Function<List<String>, List<String>> pick =
        row -> Arrays.stream(kept).mapToObj(row::get).toList();
    return new Listing(
        title,
        String.join("", pick.apply(List.of(alignment.split("(?<=.)(?=.)", -1)))),
        pick.apply(heads),
        rows.stream().map(pick).toList(),
        note);
  }

  /** The same without the columns whose cells are all empty. */
  public Listing compact() {
    return columns(
        IntStream.range(0, heads.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray());
  }

  /** The first rows, with a note that there are more. */
  public Listing first(int count) {
    if (rows.size() <= count) {
      return this;
    }
    String more = (rows.size() - count) + " more rows are in the JSON result and the report. ";
    return new Listing(title, alignment, heads, rows.subList(0, count), more + note);
  }

  public void write(TextPage page) {
    if (rows.isEmpty()) {
      return;
    }
    Listing shown = compact();
    TextTable table = new TextTable(shown.alignment);
    // A unit goes under its name, which keeps the columns narrow.
    table.row(shown.heads.stream().map(head -> head.replaceFirst(" \\[.*", "")).toList());
    if (shown.heads.stream().anyMatch(head -> head.contains("["))) {
      table.row(shown.heads.stream().map(head -> head.replaceAll("^[^\\[]*\\[?|]$", "")).toList());
    }
    shown.rows.forEach(table::row);
    page.heading(title).table(table);
    if (!note.isEmpty()) {
      page.paragraph(note);
    }
  }

  public void write(Page page) {
    if (rows.isEmpty()) {
      return;
    }
    Listing shown = compact();
    Table table = new Table(shown.heads);
    int last = shown.alignment.lastIndexOf('r');
    table.numbers(shown.alignment.lastIndexOf('l', last) + 1, last);
    shown.rows.forEach(row -> table.row(row.toArray()));
    page.subsection(title).table(table);
    if (!note.isEmpty()) {
      page.note(note);
    }
  }
}
