package org.shaftbench.report.internal.export;

import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;

/** Cases for the tests of the exchange files. */
final class Samples {
  static final String MILL =
      "notch: {type: 'shoulder', smallDiameter: 700, largeDiameter: 720,"
          + " fillet: {radii: [20, 5], height: 6}}";
  static final String HOLLOW_INCHES =
      "units: 'US', notch: {type: 'shoulder', smallDiameter: 2, largeDiameter: 3, bore: 1,"
          + " fillet: {radius: 0.2}}";

  private static final Engine ENGINE = new Engine();

  private Samples() {}

  static String export(ExportFormat format, String keys) {
    return format.export(CaseReader.read(Document.parse("{" + keys + "}")), ENGINE).text();
  }
}
