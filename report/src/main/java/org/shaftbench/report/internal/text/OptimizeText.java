package org.shaftbench.report.internal.text;

import java.util.List;
import org.shaftbench.casefile.internal.tree.JsonText;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.report.internal.content.OptimizeWords;

/** An optimisation as text: the fillet and its gains first, then its check. */
public final class OptimizeText {
  private OptimizeText() {}

  /** The whole result. */
  public static void write(TextPage page, OptimizeResult result) {
    OptimizeWords words = new OptimizeWords(result);
    Titles.write(page, result.input().titleBlock());
    page.line(NotchText.describe(page, result.notch())).line(words.task());
    page.heading(words.headline() + ".").table(table("llrrrrr", words.comparison()));
    page.blank().item(words.machining()).item(words.equalSafety()).item(words.method());
    page.heading("For the drawing").table(table("lrrrrrr", words.drawing()));
    page.blank().paragraph(OptimizeWords.ORIGIN + " " + words.extent());
    page.paragraph(
        "In a case file: \"fillet\": "
            + JsonText.oneLine(NotchWriter.fillet(result.notch().fillet(), page.units()))
                .replaceAll("([,:]) ?", "$1 "));
    CheckResult check = result.check();
    if (check == null) {
      ScfText.body(page, result.scf());
    } else {
      VerdictText.write(page, check);
      if (!check.passed()) {
        page.paragraph(
            "To see what would mend it, save the case with --out FILE.json and check it.");
      }
      if (page.detailed()) {
        CheckText.body(page, check);
      }
    }
    page.warnings(result.warnings()).assumed(result.assumed());
  }

  private static TextTable table(String alignment, List<List<String>> rows) {
    TextTable table = new TextTable(alignment.substring(0, rows.get(0).size()));
    rows.forEach(table::row);
    return table;
  }
}
