package org.shaftbench.report.internal.html;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.util.List;
import java.util.stream.Collectors;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;
import org.shaftbench.report.internal.text.NotchText;
import org.shaftbench.report.internal.text.TextPage;

/**
 * The reports of the jobs on one notch. They solve for their pictures, with the origin's engine.
 */
public final class Reports {
  private Reports() {}

  /** The stress concentration factors. */
  public static Page scf(ScfResult result, Origin origin) {
    Case input = result.input();
    Page page = ReportHead.page("Stress concentration factors", input.titleBlock(), origin);
    FeFactors fea = result.fea();
    boolean doubtful = fea != null && !fea.converged();
    page.verdict(
        doubtful ? Verdict.FAILED : Verdict.NEUTRAL,
        (doubtful ? "Not converged: " : "") + headline(result),
        Html.tag(
            "p",
            fea == null
                ? "These factors come from tables, not from finite elements."
                : "Principal-stress factors by finite elements, with an estimated error of at most "
                    + Show.error(fea.error())
                    + "."),
        Html.tag("p", ChartSections.findings(result)),
        ReportHead.warningCount(result.warnings()));
    body(page, result, origin.engine());
    ReportEnd.notes(page, result.warnings(), result.assumed(), input.units());
    ReportEnd.record(page, origin, "scf", "");
    return page;
  }

  /** The check of one section. */
  public static Page check(CheckResult result, Origin origin) {
    Case input = result.input();
    Page page = ReportHead.page("Fatigue and yield check", input.titleBlock(), origin);
    page.verdict(
        Verdict.of(result.passed()), CheckVerdict.headline(result), CheckVerdict.details(result));
    if (result.scf().fea() != null) {
      page.paragraph(
          "Finite elements give ",
          headline(result.scf()),
          ", in principal stress. ",
          ChartSections.findings(result.scf()));
    }
    page.add(CheckVerdict.advice(result));
    body(page, result, origin.engine());
    ReportEnd.notes(page, result.warnings(), result.assumed(), input.units());
    ReportEnd.record(page, origin, "check", "");
    return page;
  }

  /** The smallest diameter, and the check of the notch that has it. */
  public static Page size(SizeResult result, Origin origin) {
    CheckResult check = result.check();
    Case input = check.input();
    Shown shown = new Shown(input.units());
    SizeResult.Trial preferred = result.preferred();
    Page page = ReportHead.page("Sizing", input.titleBlock(), origin);
    page.verdict(
        Verdict.of(check.passed()),
        check.passed()
            ? "The smallest diameter is " + shown.atLeast(result.diameter())
            : CheckVerdict.headline(check),
        Html.tag("p", NotchText.describe(new TextPage(input.units()), check.scf().notch()), "."),
        Html.tag(
            "p",
            result.governing() == Requirement.Kind.FATIGUE ? "Fatigue governs." : "Yield governs.",
            preferred == null ? "" : preferred(preferred, shown)),
        CheckVerdict.details(check));
    page.section("Search for the diameter");
    page.paragraph(
        result.hold() == SizeOptions.Hold.STEP
            ? "The step's height, the fillet and the bore stay as given."
            : "The whole notch is scaled, so that its proportions stay as given.",
        " The sections that follow show the notch that was found.");
    page.table(trials(result.iterations(), check.assessment().required(), shown));
    body(page, check, origin.engine());
    ReportEnd.notes(page, check.warnings(), check.assumed(), input.units());
    ReportEnd.record(page, origin, "size", "");
    return page;
  }

  /** The sheet of a case that gave no result, so that a file of many cases does not hide it. */
  public static Page refused(String caseName, String error) {
    return new Page(caseName)
        .add(Html.tag("h1", Shown.free(caseName)))
        .verdict(Verdict.FAILED, "No result", Html.tag("p", Shown.free(error)));
  }

  /** Adds the sections between the verdict and the warnings, for a notch without loads. */
  public static void body(Page page, ScfResult result, Engine engine) {
    Inputs.section(page, result.input(), result.notch(), false);
    ChartSections.factors(page, result, null, engine);
  }

  /** Adds the sections between the verdict and the warnings, for a check. */
  public static void body(Page page, CheckResult result, Engine engine) {
    Inputs.section(page, result.input(), result.scf().notch(), true);
    ChartSections.factors(page, result.scf(), result.proof().largest(), engine);
    ProofSections.strength(page, result);
    page.section("Calculation, step by step");
    ProofSections.steps(page, result.proof().steps(), result.input().units());
  }

  /** The factor under a load, by FE or from a table; 1 for a plain section. */
  public static double factor(ScfResult result, Load load) {
    FeFactors fea = result.fea();
    PerLoad<ScfResult.Tabulated> tabulated = result.tabulated();
    if (fea != null) {
      return fea.get(load).kt();
    }
    return tabulated == null ? 1 : tabulated.get(load).factor();
  }

  /** What that factor is: Kt, or a table's fatigue factor β. */
  public static String symbol(ScfResult result) {
    PerLoad<ScfResult.Tabulated> tabulated = result.tabulated();
    return tabulated != null && tabulated.bending().fatigueFactor() ? "β" : "Kt";
  }

  private static String headline(ScfResult result) {
    return symbol(result)
        + " "
        + Words.LOADS.stream()
            .map(load -> Show.factor(factor(result, load)) + " under " + LoadNames.words(load))
            .collect(Collectors.joining(", "));
  }

  private static String preferred(SizeResult.Trial trial, Shown shown) {
    return " The next preferred size, "
        + shown.given(Quantity.length(trial.diameter()))
        + ", has a safety of "
        + Show.safety(trial.safety().fatigue())
        + " in fatigue and "
        + Show.safety(trial.safety().againstYield())
        + " against yield"
        + (trial.passed() ? "." : ", and does not pass.");
  }

  private static Table trials(List<SizeResult.Trial> trials, Requirement required, Shown shown) {
    Table table =
        new Table("Trial", shown.head("Diameter", LENGTH), "Fatigue safety", "Yield safety", "")
            .numbers(1, 3);
    int count = 0;
    for (SizeResult.Trial trial : trials) {
      table.row(
          ++count,
          shown.bare(trial.diameter(), LENGTH, 7),
          Show.safety(trial.safety().fatigue(), required.fatigue()),
          Show.safety(trial.safety().againstYield(), required.againstYield()),
          trial.passed() ? "passes" : "too small");
    }
    return table;
  }
}
