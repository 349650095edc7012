package org.shaftbench.report.internal.html;

import java.util.List;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.content.OptimizeWords;
import org.shaftbench.report.internal.figure.OptimizeFigures;
import org.shaftbench.report.internal.format.Show;

/** The report of an optimisation: the fillets over each other, then the winner's own report. */
public final class OptimizeReport {
  private static final int SHAPES_HEIGHT = 285;
  private static final int STRESS_HEIGHT = 280;

  private OptimizeReport() {}

  /** The whole report. */
  public static Page of(OptimizeResult result, Origin origin) {
    Case input = result.input();
    OptimizeWords words = new OptimizeWords(result);
    Page page = ReportHead.page("Fillet optimisation", input.titleBlock(), origin);
    CheckResult check = result.check();
    if (check == null) {
      page.verdict(
          result.passed() ? Verdict.NEUTRAL : Verdict.FAILED,
          (result.passed() ? "" : "Not converged: ") + words.headline(),
          ReportHead.warningCount(result.warnings()));
    } else {
      page.verdict(
          Verdict.of(check.passed()),
          CheckVerdict.headline(check),
          Html.tag("p", words.headline() + "."),
          CheckVerdict.details(check));
    }
    comparison(page, result, words);
    page.section("For the drawing").table(table(words.drawing(), 1, false));
    page.note(OptimizeWords.ORIGIN, " ", words.extent());
    page.paragraph("The sections that follow show the optimised fillet.");
    Engine tight = origin.engine().withTolerance(result.best().factors().tolerance());
    if (check == null) {
      Reports.body(page, result.scf(), tight);
    } else {
      Reports.body(page, check, tight);
    }
    ReportEnd.notes(page, result.warnings(), result.assumed(), input.units());
    ReportEnd.record(page, origin, "optimize", "");
    return page;
  }

  private static void comparison(Page page, OptimizeResult result, OptimizeWords words) {
    page.section("The fillet beside the plain choices").paragraph(words.task());
    page.table(table(words.comparison(), 2, true)).note(words.method());
    page.paragraph(words.machining()).paragraph(words.equalSafety());
    OptimizeFigures figures = new OptimizeFigures(result);
    page.figure(figures.shapes(), SHAPES_HEIGHT, "The three fillets to scale, and the room.");
    Load other = result.load() == Load.TORSION ? Load.BENDING : Load.TORSION;
    page.figures(
        figures.stresses(result.load()),
        "Surface stress, " + Show.name(result.load()) + ".",
        figures.stresses(other),
        "Surface stress, " + Show.name(other) + ".",
        STRESS_HEIGHT);
  }

  private static Table table(List<List<String>> rows, int firstNumber, boolean firstStrong) {
    Table table = new Table(rows.get(0)).numbers(firstNumber, rows.get(0).size());
    for (int i = 1; i < rows.size(); i++) {
      if (i == 1 && firstStrong) {
        table.strongRow(rows.get(i).toArray());
      } else {
        table.row(rows.get(i).toArray());
      }
    }
    return table;
  }
}
