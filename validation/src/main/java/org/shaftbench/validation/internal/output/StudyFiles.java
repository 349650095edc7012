package org.shaftbench.validation.internal.output;

import java.nio.file.Path;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.validation.internal.study.Study;

/** Writes all that a study has to show into one folder. */
public final class StudyFiles {
  static final String PAGE = "index.html";
  static final String DATA = "data.csv";
  static final String SUMMARY = "summary.csv";
  static final String TWO_RADIUS = "two-radius.csv";
  static final String METHODS = "methods.csv";
  static final String SOLIDS = "keyseats-and-holes.csv";
  static final String FIGURES = "figures";

  private StudyFiles() {}

  /** Writes the data, each figure as SVG, and last the page that holds it all. */
  public static void write(Study study, Path folder) {
    WholeFile.writeText(folder.resolve(DATA), out -> StudyTables.data(study, out));
    WholeFile.writeText(folder.resolve(SUMMARY), out -> StudyTables.summary(study, out));
    WholeFile.writeText(folder.resolve(TWO_RADIUS), out -> StudyTables.twoRadius(study, out));
    WholeFile.writeText(folder.resolve(METHODS), out -> StudyTables.methods(study, out));
    if (!study.solids().points().isEmpty()) {
      WholeFile.writeText(folder.resolve(SOLIDS), out -> SolidComparison.csv(study.solids(), out));
    }
    StudyPage page = new StudyPage(study);
    page.figures()
        .forEach(
            (name, svg) -> WholeFile.write(folder.resolve(FIGURES).resolve(name + ".svg"), svg));
    WholeFile.write(folder.resolve(PAGE), page.html());
  }
}
