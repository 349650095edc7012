package org.shaftbench.design.internal.check;

import java.util.List;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.input.Case;

/** Short cases for tests, written as JSON members with single quotes. */
public final class Sections {
  /** One engine for all tests, so that each shape is solved once. */
  public static final Engine ENGINE = new Engine();

  /** The step of Shigley's Example 7-1, in US units. */
  public static final String BOOK_STEP =
      "'units': 'US', 'notch': {'type': 'shoulder', 'smallDiameter': 1.1, 'largeDiameter': 1.65,"
          + " 'fillet': {'radius': 0.11}}, 'material': {'ultimate': 105, 'yield': 82}";

  /** The mill shaft's step and steel. */
  public static final String MILL_STEP =
      "'notch': {'type': 'shoulder', 'smallDiameter': 700, 'largeDiameter': 720, 'fillet':"
          + " {'radii': [20, 5], 'height': 6}}, 'material': {'ultimate': 680, 'yield': 450}";

  /** Factors from Norton's fits. */
  public static final String NORTON = "'scf': {'source': 'norton'}";

  private Sections() {}

  /** The case with these members. */
  public static Case read(String... members) {
    return CaseReader.read(
        Document.parse("{" + String.join(", ", members).replace('\'', '"') + "}"));
  }

  /** A solid shoulder with one radius. */
  public static String shoulder(double small, double large, double radius) {
    return "'notch': {'type': 'shoulder', 'smallDiameter': %s, 'largeDiameter': %s, 'fillet': {'radius': %s}}"
        .formatted(small, large, radius);
  }

  /** The proof alone. */
  public static Assessment assess(String... members) {
    return SectionCheck.solveAndAssess(read(members), ENGINE);
  }

  /** The whole check. */
  public static CheckResult check(String... members) {
    return CheckJob.run(read(members), ENGINE);
  }

  /** The result of one step, in internal units. */
  public static double step(Assessment assessment, String key) {
    List<Step> steps = assessment.proof().steps();
    return steps.stream()
        .filter(s -> s.key().equals(key))
        .findFirst()
        .orElseThrow()
        .result()
        .value();
  }

  /** The warnings' codes. */
  public static List<String> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }
}
