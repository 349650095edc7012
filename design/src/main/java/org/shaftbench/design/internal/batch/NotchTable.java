package org.shaftbench.design.internal.batch;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.table.Column;
import org.shaftbench.casefile.internal.table.CsvTable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.InOrder;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;

/** A spreadsheet of notches, and the job that finds the factors of each row. */
public final class NotchTable {
  static final List<Column> COLUMNS =
      List.of(
          Column.of(RowCase.NAME, CaseKeys.TITLE.name()),
          notch(NotchKeys.TYPE),
          notch(NotchKeys.SMALL, "d", "smallDia", "d (small)").required(),
          notch(NotchKeys.LARGE, "D", "largeDia", "D (large)").required(),
          Column.of(
              NotchKeys.RADIUS,
              "r",
              "r1",
              "radius1",
              "radii[0]",
              "fillet",
              "fillet.radius",
              "fillet.radii[0]",
              "notch.radius",
              "notch.fillet.radius",
              "notch.fillet.radii[0]"),
          Column.of(
              RowCase.SECOND, "radius2", "radii[1]", "fillet.radii[1]", "notch.fillet.radii[1]"),
          Column.of(FilletKeys.HEIGHT, "fillet.height", "notch.fillet.height"),
          Column.of(FilletKeys.LENGTH, "fillet.length", "notch.fillet.length"),
          Column.of(FilletKeys.AXIAL.in(FilletKeys.ELLIPSE), "axial", "fillet.ellipse.axial"),
          Column.of(FilletKeys.RADIAL.in(FilletKeys.ELLIPSE), "radial", "fillet.ellipse.radial"),
          notch(
              NotchKeys.BORE,
              "boreDiameter",
              "boreDia",
              "innerDiameter",
              "innerDia",
              "insideDiameter",
              "di"),
          notch(NotchKeys.FACE_ANGLE),
          notch(NotchKeys.WIDTH),
          notch(NotchKeys.DEPTH),
          notch(NotchKeys.FACE_DEPTH),
          notch(NotchKeys.DIN509),
          Column.of(CaseKeys.UNITS),
          Column.of(MaterialKeys.POISSON, "material.poisson"));

  private final CsvTable table;
  private final UnitSystem units;

  /**
   * A row with its factors.
   *
   * @param line of the file
   * @param cells one for each of the header's, with decimal points in the columns that were read
   */
  public record Row(int line, List<String> cells, RowOutcome<ScfResult> outcome) {}

  private NotchTable(String text, UnitSystem units) {
    if (text.stripLeading().startsWith("{")) {
      throw new BadInput("", "This looks like a case, not a table. Give it without --table.");
    }
    this.table = CsvTable.parse(text, COLUMNS, units);
    this.units = units;
  }

  /** The column of a notch's key, which may also be named by its path. */
  private static Column notch(Key<?> key, String... otherNames) {
    Stream<String> path = Stream.of(key.in(CaseKeys.NOTCH).name());
    return Column.of(key, Stream.concat(Stream.of(otherNames), path).toArray(String[]::new));
  }

  /** Reads a file whose bare numbers are in these units. Faults don't name the file. */
  public static NotchTable read(Path file, UnitSystem units) {
    return parse(TextFile.read(file, FileLimits.TABLE_BYTES), units);
  }

  /** Reads a stream, such as standard input. */
  public static NotchTable read(InputStream stream, UnitSystem units) {
    return parse(TextFile.read(stream, FileLimits.TABLE_BYTES), units);
  }

  /** Reads text. */
  public static NotchTable parse(String text, UnitSystem units) {
    return new NotchTable(text, units);
  }

  /** The header's cells, extra columns included. */
  public List<String> header() {
    return table.header();
  }

  /** How many rows it has. */
  public int rows() {
    return table.size();
  }

  /** One for each column of numbers that is not read, though its name is near a known one. */
  public List<Warning> warnings() {
    List<String> known =
        COLUMNS.stream().filter(c -> c.dimension() != null).map(Column::key).toList();
    List<Warning> warnings = new ArrayList<>();
    for (String heading : table.unreadNumbers()) {
      String name = heading.replaceFirst("\\s*[(\\[].*", "");
      // With a unit, an ID is an inner diameter and no identifier.
      boolean inner = !name.equals(heading) && Names.same(name.replace(".", ""), "ID");
      String question = inner ? "Did you mean \"bore\"?" : Names.suggestion(name, known);
      if ((!question.isEmpty() || Names.resembles(name, known))
          && !Names.fold(heading).matches("(kt|error|dev|norton|pilkey|roark|tipton|din743).*")) {
        warnings.add(
            new Warning(
                "unread-column",
                ("The column " + Names.quoted(heading) + " is not read. " + question).strip()));
      }
    }
    return warnings;
  }

  /** Solves the rows on the engine's threads, and hands them over in order on this thread. */
  public void run(Engine engine, Consumer<Row> sink) {
    Engine serial = engine.serial().peaksOnly();
    AtomicLong done = new AtomicLong();
    InOrder.stream(
        table.rows(),
        engine.threads(),
        row ->
            new Row(
                row.line(),
                row.cells(),
                RowOutcome.of(() -> ScfJob.run(RowCase.of(row, units), serial))),
        row -> {
          sink.accept(row);
          engine.progress().report("table", done.incrementAndGet(), rows());
        });
  }
}
