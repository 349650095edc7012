package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.NUMBER;
import static org.shaftbench.model.internal.Dimension.SPEED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.casefile.internal.table.Column;
import org.shaftbench.casefile.internal.table.CsvTable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/** A load spectrum from a spreadsheet's CSV: one block a row. */
final class SpectrumFile {
  private SpectrumFile() {}

  /** The file as the list that a case's {@code spectrum} key would hold. */
  static Node read(Path file, UnitSystem units) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("name", "block"));
    columns.add(Column.of("cycles", NUMBER, "n", "count", "numberOfCycles"));
    columns.add(Column.of("hours", NUMBER));
    columns.add(Column.of("speed", SPEED, "rpm"));
    columns.add(Column.text("rotating"));
    columns.add(Column.of("peakFactor", NUMBER));
    addLoad(columns, "bending", MOMENT, "bendingMoment", "moment", "Mb");
    addLoad(columns, "torque", MOMENT, "torsion", "Mt");
    addLoad(columns, "axial", FORCE, "axialForce", "thrust");
    CsvTable table = CsvTable.parse(TextFile.read(file, FileLimits.CASE_BYTES), columns, units);
    // A load that is passed over would make the shaft look safer than it is.
    for (String heading : table.unreadNumbers()) {
      throw new BadInput(
          "",
          "The column {} holds numbers, but is not known. {}Name it cycles, hours, speed, bending,"
              + " torque or axial (a load may end in min, max, mean or amplitude), or start its"
              + " name with # to have it passed over.",
          Names.quoted(heading),
          Names.suggestion(heading, columns.stream().map(Column::key).toList()));
    }
    return table.objects(FileLimits.SPECTRUM_BLOCKS, LoadsReader::block);
  }

  private static void addLoad(
      List<Column> columns, String load, Dimension dimension, String... otherNames) {
    columns.add(Column.of(load, dimension, otherNames));
    for (String part : List.of("min", "max", "mean", "amplitude")) {
      List<String> names = new ArrayList<>(List.of(part + load));
      for (String other : otherNames) {
        names.add(other + part);
      }
      columns.add(Column.of(load + "." + part, dimension, names.toArray(String[]::new)));
    }
  }
}
