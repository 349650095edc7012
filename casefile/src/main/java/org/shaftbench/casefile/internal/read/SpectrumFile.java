package org.shaftbench.casefile.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.casefile.internal.history.Channel;
import org.shaftbench.casefile.internal.history.RecordColumn;
import org.shaftbench.casefile.internal.history.RecordFile;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Range;
import org.shaftbench.casefile.internal.table.Column;
import org.shaftbench.casefile.internal.table.CsvTable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;

/** A load spectrum from a spreadsheet's CSV: one block a row. */
final class SpectrumFile {
  private SpectrumFile() {}

  /** The file as the list that a case's {@code spectrum} key would hold. */
  static Node read(Path file, UnitSystem units) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of(LoadKeys.NAME, "block"));
    columns.add(Column.of(LoadKeys.CYCLES, "n", "count", "numberOfCycles"));
    columns.add(Column.of(LoadKeys.HOURS));
    columns.add(Column.of(LoadKeys.SPEED, "rpm"));
    columns.add(Column.of(LoadKeys.ROTATING));
    columns.add(Column.of(LoadKeys.PEAK_FACTOR));
    addLoad(columns, LoadKeys.BENDING, "bendingMoment", "moment", "Mb");
    addLoad(columns, LoadKeys.TORQUE, "torsion", "Mt");
    addLoad(columns, LoadKeys.AXIAL, "axialForce", "thrust");
    refuseHistory(file);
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
    return table.objects(
        FileLimits.SPECTRUM_BLOCKS, row -> LoadsReader.block(row, () -> PerLoad.of(load -> 1.0)));
  }

  private static void addLoad(List<Column> columns, Key<LoadRange> load, String... otherNames) {
    columns.add(Column.of(load, otherNames).orStress());
    for (Key<?> part : ((Range) load.kind()).parts().keys()) {
      List<String> names = new ArrayList<>(List.of(part.name() + load));
      for (String other : otherNames) {
        names.add(other + part);
      }
      columns.add(Column.of(part.in(load), names.toArray(String[]::new)).orStress());
    }
  }

  /** Its rows would pass as blocks of no cycles, if its times were taken for hours. */
  private static void refuseHistory(Path file) {
    Optional<RecordColumn> time;
    try {
      time = RecordFile.of(file).header(List.of()).usual(Channel.TIME);
    } catch (BadInput leftToTheTable) {
      return;
    }
    if (time.isPresent()) {
      throw new BadInput(
          "",
          "The column {} makes this a load history, not a spectrum of blocks. Name it as \"history\": {\"file\": ...} in place of \"spectrum\", and its cycles are counted.",
          Names.quoted(time.get().heading()));
    }
  }
}
