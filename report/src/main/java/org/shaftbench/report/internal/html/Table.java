package org.shaftbench.report.internal.html;

import java.util.ArrayList;
import java.util.List;

/** A table whose head repeats on each printed page. Cells are content as in {@link Html}. */
public final class Table {
  /** A longer table may break across pages. */
  private static final int KEPT_WHOLE = 14;

  private final List<String> heads;
  private final List<Html> rows = new ArrayList<>();
  private String style;
  private int firstNumber = Integer.MAX_VALUE;
  private int lastNumber = Integer.MAX_VALUE;

  /** A table with these column heads; with none it is a list of names and their values. */
  public Table(String... heads) {
    this(List.of(heads));
  }

  /** The same from a list. */
  public Table(List<String> heads) {
    this.heads = List.copyOf(heads);
    this.style = heads.isEmpty() ? ".facts" : "";
  }

  /** Sets these columns, counted from 0 and both included, flush right. Call it before any row. */
  public Table numbers(int first, int last) {
    firstNumber = first;
    lastNumber = last;
    return this;
  }

  /** Gives it a class of the style sheet. */
  Table styled(String name) {
    style = "." + name;
    return this;
  }

  /** Adds a row. */
  public Table row(Object... cells) {
    return add("tr", cells);
  }

  /** Adds a row in bold, such as the one that governs. */
  public Table strongRow(Object... cells) {
    return add("tr.strong", cells);
  }

  /** Adds a heading across all columns. */
  public Table group(String heading) {
    String span = Integer.toString(Math.max(2, heads.size()));
    rows.add(Html.tag("tr.group", Html.tagWith("td", "colspan", span, heading)));
    return this;
  }

  /** The table; nothing if it has no rows. */
  public Html html() {
    if (rows.isEmpty()) {
      return Html.EMPTY;
    }
    Html head =
        heads.isEmpty()
            ? Html.EMPTY
            : Html.tag("thead", Html.tag("tr", cells("th", heads.toArray())));
    return Html.tag(
        (rows.size() <= KEPT_WHOLE ? "table.whole" : "table") + style,
        head,
        Html.tag("tbody", rows));
  }

  private Table add(String selector, Object... cells) {
    rows.add(Html.tag(selector, cells("td", cells)));
    return this;
  }

  private List<Html> cells(String name, Object... content) {
    List<Html> cells = new ArrayList<>();
    for (int i = 0; i < content.length; i++) {
      cells.add(Html.tag(i >= firstNumber && i <= lastNumber ? name + ".n" : name, content[i]));
    }
    return cells;
  }
}
