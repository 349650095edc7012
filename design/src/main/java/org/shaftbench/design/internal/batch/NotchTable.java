package org.shaftbench.design.internal.batch;

import static org.shaftbench.model.internal.Dimension.ANGLE;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.NUMBER;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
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
          Column.text("name", "title"),
          Column.text("type", "notch.type"),
          Column.of("smallDiameter", LENGTH, "d", "notch.smallDiameter", "smallDia", "d (small)")
              .required(),
          Column.of("largeDiameter", LENGTH, "D", "notch.largeDiameter", "largeDia", "D (large)")
              .required(),
          Column.of(
              "radius",
              LENGTH,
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
              "r2", LENGTH, "radius2", "radii[1]", "fillet.radii[1]", "notch.fillet.radii[1]"),
          Column.of("height", LENGTH, "fillet.height", "notch.fillet.height"),
          Column.of("length", LENGTH, "fillet.length", "notch.fillet.length"),
          Column.of("ellipse.axial", LENGTH, "axial", "fillet.ellipse.axial"),
          Column.of("ellipse.radial", LENGTH, "radial", "fillet.ellipse.radial"),
          Column.of(
              "bore",
              LENGTH,
              "notch.bore",
              "boreDiameter",
              "boreDia",
              "innerDiameter",
              "innerDia",
              "insideDiameter",
              "di"),
          Column.of("faceAngle", ANGLE, "notch.faceAngle"),
          Column.of("width", LENGTH, "notch.width"),
          Column.of("depth", LENGTH, "notch.depth"),
          Column.of("faceDepth", LENGTH, "notch.faceDepth"),
          Column.text("din509", "notch.din509"),
          Column.text("units"),
          Column.of("poisson", NUMBER, "material.poisson"));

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
      if (!question.isEmpty()
          && !Names.fold(heading).matches("(kt|error|dev|norton|pilkey|roark|tipton|din743).*")) {
        warnings.add(
            new Warning(
                "unread-column",
                "The column " + Names.quoted(heading) + " is not read. " + question.strip()));
      }
    }
    return warnings;
  }

  /** Solves the rows on the engine's threads, and hands them over in order on this thread. */
  public void run(Engine engine, Consumer<Row> sink) {
    Engine serial = engine.serial();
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
