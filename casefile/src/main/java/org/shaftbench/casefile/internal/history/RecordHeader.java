package org.shaftbench.casefile.internal.history;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/**
 * The head of a record's file: the row that names the columns, and how the rest is written.
 *
 * @param line that of the names
 * @param lastLine that of the units, if they have a row of their own
 * @param numeric the columns whose first rows hold numbers
 */
public record RecordHeader(
    char delimiter,
    long line,
    long lastLine,
    List<RecordColumn> columns,
    Set<Integer> numeric,
    DecimalMark mark) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');

  /** How many rows of titles and notes may stand above the header. */
  private static final int SEARCHED_ROWS = 200;

  private static final int LISTED = 30;

  private record Line(long number, List<String> cells, boolean comment) {
    boolean hasNumber() {
      return cells.stream().anyMatch(RecordHeader::isNumber);
    }
  }

  /** The row, under any delimiter, that has the most known or wanted names. */
  static RecordHeader find(String head, List<String> wanted) {
    Set<String> names = new HashSet<>();
    wanted.forEach(name -> names.add(Names.fold(name)));
    for (Channel channel : Channel.values()) {
      Stream.concat(channel.words().stream(), channel.openFast().stream())
          .forEach(name -> names.add(Names.fold(name)));
    }
    List<Line> best = List.of();
    char delimiter = ',';
    int row = 0;
    long most = 0;
    for (char tried : DELIMITERS) {
      List<Line> lines = lines(head, tried, SEARCHED_ROWS);
      for (int i = 0; i < lines.size(); i++) {
        List<RecordColumn> columns =
            lines.get(i).cells.stream().allMatch(RecordHeader::isNumber)
                ? List.of()
                : columns(lines.get(i));
        long known =
            columns.stream()
                .filter(
                    column ->
                        names.contains(Names.fold(column.name()))
                            || names.contains(Names.fold(column.heading())))
                .count();
        // A title may hold the same words, but no numbers stand under each of them.
        long score =
            known == 0 ? 0 : known + (headsNumbers(lines, i) ? FileLimits.TABLE_COLUMNS : 0);
        if (score > most) {
          most = score;
          best = lines;
          delimiter = tried;
          row = i;
        }
      }
    }
    if (most == 0) {
      throw new BadInput(
          "line 1",
          "no header was found. Start the file with a row that names time and any of bendingY, bendingZ, torque and axial, or give its own names under \"columns\".");
    }
    return of(best, row, delimiter, head);
  }

  /** The cells of the first row, under each delimiter, that has numbers under it. */
  static List<String> overNumbers(String head) {
    List<String> names = new ArrayList<>();
    for (char tried : DELIMITERS) {
      List<Line> lines = lines(head, tried, SEARCHED_ROWS);
      IntStream.range(0, lines.size())
          .filter(row -> lines.get(row).cells.size() > 1 && headsNumbers(lines, row))
          .findFirst()
          .ifPresent(row -> names.addAll(lines.get(row).cells));
    }
    return names;
  }

  /** The column of this name, which must be there. */
  public RecordColumn named(String name) {
    List<RecordColumn> exact =
        columns.stream()
            .filter(column -> column.name().equals(name) || column.heading().equals(name))
            .toList();
    return only(
            exact.isEmpty()
                ? columns.stream().filter(column -> column.isNamed(name)).toList()
                : exact,
            name)
        .orElseThrow(
            () ->
                missing(
                    Names.quoted(name),
                    Names.suggestion(name, columns.stream().map(RecordColumn::name).toList())));
  }

  /** The column that has one of the channel's usual names. */
  public Optional<RecordColumn> usual(Channel channel) {
    // Beside "time", a "T" is a torque or a temperature.
    List<String> words =
        channel == Channel.TIME
                && columns.stream().anyMatch(column -> column.isNamed(channel.key()))
            ? List.of(channel.key())
            : channel.words();
    return only(
            columns.stream()
                .filter(
                    column ->
                        !column.name().equals("T") && words.stream().anyMatch(column::isNamed))
                .toList(),
            channel.key())
        .or(
            () ->
                channel.openFast().stream()
                    .flatMap(name -> columns.stream().filter(column -> column.isChannel(name)))
                    .findFirst());
  }

  /** The error for a column that is not there; the advice ends in a space, or is empty. */
  public BadInput missing(String what, String advice) {
    List<String> names =
        columns.stream()
            .map(column -> Names.shortened(column.name()))
            .filter(name -> !name.isEmpty())
            .toList();
    return new BadInput(
        "line " + line,
        "the header has no column {}. {}It has: {}{}.",
        what,
        advice,
        String.join(", ", names.subList(0, Math.min(LISTED, names.size()))),
        names.size() > LISTED ? " and more" : "");
  }

  /** The columns besides these that may hold a load: by their name or unit, or for want of one. */
  public List<RecordColumn> unread(List<RecordColumn> read, boolean chosen) {
    boolean openFast =
        Stream.of(Channel.values())
            .flatMap(channel -> channel.openFast().stream())
            .anyMatch(name -> columns.stream().anyMatch(column -> column.isChannel(name)));
    // OpenFAST writes the loads of blades and tower too, and those of the shaft under several
    // names.
    boolean bent = read.stream().anyMatch(column -> column.turns().isPresent());
    return columns.stream()
        .filter(
            column ->
                numeric.contains(column.index())
                    && !read.contains(column)
                    && !column.heading().isEmpty()
                    && !column.heading().startsWith("#"))
        .filter(
            column ->
                openFast
                    ? !bent
                        && column.turns().isPresent()
                        && Units.measures(column.unit(), Dimension.MOMENT)
                    : Channel.LOADS.stream()
                            .anyMatch(
                                load ->
                                    Units.measures(column.unit(), load.dimension())
                                        || load.words().stream().anyMatch(column::isNamed))
                        || (!chosen && column.unit().isEmpty()))
        .toList();
  }

  static String place(long line, RecordColumn column) {
    return "line " + line + ", column " + Names.quoted(column.heading());
  }

  private Optional<RecordColumn> only(List<RecordColumn> found, String meaning) {
    if (found.size() > 1) {
      throw new BadInput(
          "line " + line,
          "the columns {} and {} could both be {}. Rename one, or choose under \"columns\".",
          Names.quoted(found.get(0).heading()),
          Names.quoted(found.get(1).heading()),
          meaning);
    }
    return found.stream().findFirst();
  }

  private static RecordHeader of(List<Line> lines, int row, char delimiter, String head) {
    Line names = lines.get(row);
    for (Line above : lines.subList(0, row)) {
      if (!above.comment
          && above.cells.stream().filter(RecordHeader::isNumber).count()
              >= Math.max(2, names.cells.stream().filter(cell -> !cell.isEmpty()).count())) {
        throw new BadInput(
            "line " + above.number,
            "is a row of numbers above the header, which is on line {}. Move it under the header, or remove it.",
            names.number);
      }
    }
    List<RecordColumn> columns = columns(names);
    Line last = names;
    if (row + 1 < lines.size()
        && !lines.get(row + 1).hasNumber()
        && (names.comment || !lines.get(row + 1).comment)) {
      last = lines.get(row + 1);
      for (int i = 0; i < Math.min(columns.size(), last.cells.size()); i++) {
        columns.set(
            i,
            columns.get(i).unit().isEmpty()
                ? columns.get(i).in(last.cells.get(i))
                : columns.get(i));
      }
    }
    return new RecordHeader(
        delimiter,
        names.number,
        last.number,
        List.copyOf(columns),
        numeric(lines.subList(row + 1, lines.size())),
        mark(head, delimiter, last.number));
  }

  private static Set<Integer> numeric(List<Line> rows) {
    return rows.stream()
        .flatMap(
            row ->
                IntStream.range(0, row.cells.size())
                    .filter(i -> isNumber(row.cells.get(i)) && !ClockTime.isMeant(row.cells.get(i)))
                    .boxed())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** What the first numbers that prove a decimal mark say. */
  private static DecimalMark mark(String head, char delimiter, long lastLine) {
    DecimalMark mark = DecimalMark.UNKNOWN;
    for (int rows = SEARCHED_ROWS + 20;
        mark == DecimalMark.UNKNOWN && rows < head.length();
        rows *= 30) {
      for (Line line : lines(head, delimiter, rows)) {
        for (String cell : line.cells) {
          mark =
              line.number > lastLine && isNumber(cell) && !ClockTime.isMeant(cell)
                  ? mark.after(cell)
                  : mark;
        }
      }
    }
    // Where decimal commas are the custom, so are other delimiters, and 1.250 is a thousand and
    // more.
    return mark == DecimalMark.UNKNOWN && delimiter != ',' ? DecimalMark.MIXED : mark;
  }

  private static boolean headsNumbers(List<Line> lines, int row) {
    int width = lines.get(row).cells.size();
    return !lines.get(row).hasNumber()
        && lines.subList(row + 1, Math.min(lines.size(), row + 3)).stream()
            .anyMatch(
                line ->
                    line.cells.size() >= width - 1
                        && line.cells.stream().filter(RecordHeader::isNumber).count() > 1);
  }

  private static boolean isNumber(String cell) {
    int first = 0;
    while (first < cell.length() && "-+−.,".indexOf(cell.charAt(first)) >= 0) {
      first++;
    }
    return first < cell.length()
        && Character.isDigit(cell.charAt(first))
        && cell.chars().filter(Character::isLetter).count() <= (ClockTime.isMeant(cell) ? 4 : 1);
  }

  private static List<RecordColumn> columns(Line line) {
    List<RecordColumn> columns = new ArrayList<>();
    line.cells.forEach(cell -> columns.add(RecordColumn.of(columns.size(), cell)));
    return columns;
  }

  private static List<Line> lines(String head, char delimiter, int most) {
    List<Line> lines = new ArrayList<>();
    CellStream cells = new CellStream(new StringReader(head), delimiter);
    try {
      while (lines.size() < most && cells.next()) {
        // Where blanks part the cells, the mark of a header written as a comment is no column.
        int first = delimiter == ' ' && cells.cells() > 1 && cells.cell(0).matches("[#%]+") ? 1 : 0;
        lines.add(
            new Line(cells.line(), cells.row().subList(first, cells.cells()), cells.isComment()));
      }
      return lines;
    } catch (BadInput | IOException underThisDelimiter) {
      return lines;
    }
  }
}
