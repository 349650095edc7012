package org.shaftbench.validation.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.csv.CsvOut;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.validation.internal.study.SolidStudy;

/** Keyseats and cross holes beside their tables, for the study's page, summary and files. */
final class SolidComparison {
  static final String TITLE = "Keyseats and cross holes: tables against 3D finite elements";

  private SolidComparison() {}

  /** A row for each shape and table; empty if none was solved. */
  static Table table(SolidStudy study) {
    Table table =
        new Table(TITLE, "lrlrrr", "Notch", "Ratio", "Table", "Bending", "Torsion", "Axial");
    Map<List<Object>, List<Object>> rows = new LinkedHashMap<>();
    for (SolidStudy.Point point : study.points()) {
      rows.computeIfAbsent(
              List.of(point.notch(), Numbers.significant(point.ratio(), 3), point.table()),
              names -> new ArrayList<>(names))
          .add(
              Phrase.of(Numbers.fixed(point.kt(), 2) + " / " + Numbers.fixed(point.fe(), 2))
                  .aside(Show.signedPercent(point.deviation()))
                  .strong(point.deviation() < -0.1));
    }
    rows.values().forEach(table::row);
    return table.note(
        "Table / FE, on the gross section of a solid shaft; a negative deviation is unsafe. The ratio is r/d of an end-milled seat d/4 wide, d/8 deep and 1.5 d long, or a hole's diameter over d. In torsion FE's is the von Mises factor; DIN 743's for a hole is on the largest shear, which is lower. A seat's table then has the key in place, and FE has none; under axial load it takes the factor of bending.");
  }

  static void csv(SolidStudy study, Appendable out) throws IOException {
    out.append("notch,ratio,load,table,kt,fe,deviation,error\n");
    for (SolidStudy.Point point : study.points()) {
      new CsvOut(out, UnitSystem.SI)
          .row(
              List.of(
                  point.notch(),
                  point.ratio(),
                  point.load(),
                  point.table(),
                  point.kt(),
                  point.fe(),
                  point.deviation(),
                  Numbers.significant(point.error(), 2)));
    }
  }
}
