package org.shaftbench.report.internal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table, filled row by row. One without rows is not shown, nor is a column of empty cells. */
public final class Table implements Block {
  private final String title;
  private final String alignment;
  private final List<String> heads;
  private final List<List<Phrase>> rows = new ArrayList<>();
  private String note = "";
  private int mostRows = Integer.MAX_VALUE;

  /**
   * An empty table.
   *
   * @param title may be empty
   * @param alignment a letter for each column: {@code l} for left, {@code r} for right
   * @param heads one for each column, with any unit in square brackets; or none
   */
  public Table(String title, String alignment, List<String> heads) {
    this.title = title;
    this.alignment = alignment;
    this.heads = List.copyOf(heads);
  }

  /** The same, with the heads one by one. */
  public Table(String title, String alignment, String... heads) {
    this(title, alignment, List.of(heads));
  }

  /** Adds a row of cells as in {@link Phrase#of}. Those left out at its end stay empty. */
  public Table row(Object... cells) {
    return row(List.of(cells));
  }

  /** Adds a row. */
  public Table row(List<?> cells) {
    if (cells.size() > alignment.length()) {
      throw new IllegalArgumentException(cells + " has more cells than columns " + alignment);
    }
    List<Phrase> row = new ArrayList<>();
    for (int column = 0; column < alignment.length(); column++) {
      row.add(Phrase.of(column < cells.size() ? cells.get(column) : ""));
    }
    rows.add(row);
    return this;
  }

  /** Sets the last row in bold if it stands out, as the one that governs does. */
  public Table strong(boolean standsOut) {
    rows.get(rows.size() - 1).replaceAll(cell -> cell.strong(standsOut));
    return this;
  }

  /** Sets what a reader needs to know about it. */
  public Table note(String words) {
    note = words;
    return this;
  }

  /** What a reader needs to know about it; may be empty. */
  public String note() {
    return note;
  }

  /** Leaves all but so many rows to the report. */
  public Table atMost(int count) {
    mostRows = count;
    return this;
  }

  /** A copy with only these columns. */
  public Table columns(int... kept) {
    StringBuilder letters = new StringBuilder();
    for (int column : kept) {
      letters.append(alignment.charAt(column));
    }
    Table copy = new Table(title, letters.toString(), heads.isEmpty() ? heads : pick(heads, kept));
    rows.forEach(row -> copy.rows.add(pick(row, kept)));
    return copy.note(note).atMost(mostRows);
  }

  /** A copy without the columns whose cells are all empty. */
  public Table compact() {
    return columns(
        IntStream.range(0, width()).filter(column -> any(column, Phrase::joined)).toArray());
  }

  /** The same for a page with lines of one height: a number's aside gets a column of its own. */
  public Table spread() {
    StringBuilder letters = new StringBuilder();
    List<String> wideHeads = new ArrayList<>();
    List<List<Phrase>> wide = new ArrayList<>();
    rows.forEach(row -> wide.add(new ArrayList<>()));
    for (int column = 0; column < width(); column++) {
      boolean split = !isLeft(column) && any(column, Phrase::aside);
      letters.append(alignment.charAt(column)).append(split ? "r" : "");
      if (!heads.isEmpty()) {
        wideHeads.addAll(split ? List.of(heads.get(column), "") : List.of(heads.get(column)));
      }
      for (int row = 0; row < rows.size(); row++) {
        Phrase cell = rows.get(row).get(column);
        wide.get(row)
            .addAll(
                split
                    ? List.of(
                        Phrase.of(cell.text()).strong(cell.strong()),
                        Phrase.of(cell.aside()).tone(cell.tone()))
                    : List.of(cell));
      }
    }
    Table copy = new Table(title, letters.toString(), wideHeads).note(note);
    copy.rows.addAll(wide);
    return copy;
  }

  public String title() {
    return title;
  }

  public List<String> heads() {
    return heads;
  }

  public List<List<Phrase>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The number of columns. */
  public int width() {
    return alignment.length();
  }

  /** Whether a column is flush left, as words are. */
  public boolean isLeft(int column) {
    return alignment.charAt(column) == 'l';
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.table(this);
  }

  @Override
  public List<Block> at(Detail detail) {
    if (rows.isEmpty()) {
      return List.of();
    }
    int count = detail == Detail.REPORT ? rows.size() : Math.min(mostRows, rows.size());
    Table shown = new Table(title, alignment, heads).note(note);
    shown.rows.addAll(rows.subList(0, count));
    if (count < rows.size()) {
      shown.note(
          (rows.size() - count) + " more rows are in the JSON result and the report. " + note);
    }
    return List.of(shown.compact());
  }

  private boolean any(int column, Function<Phrase, String> words) {
    return rows.stream().anyMatch(row -> !words.apply(row.get(column)).isEmpty());
  }

  private static <T> List<T> pick(List<T> row, int[] kept) {
    return Arrays.stream(kept).mapToObj(row::get).toList();
  }
}
