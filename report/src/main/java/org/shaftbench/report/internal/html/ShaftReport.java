package org.shaftbench.report.internal.html;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.content.InputTables;
import org.shaftbench.report.internal.content.ShaftTables;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.text.NotchText;
import org.shaftbench.report.internal.text.ShaftText;
import org.shaftbench.report.internal.text.TextPage;

/** The reports of a whole shaft. */
public final class ShaftReport {
  /** Beyond so many load cases, only the one that governs is drawn. */
  private static final int DRAWN_CASES = 6;

  private ShaftReport() {}

  /** The check. */
  public static Page check(ShaftResult result, Origin origin) {
    Page page = ReportHead.page("Shaft check", result.input().titleBlock(), origin);
    verdict(page, ShaftVerdict.headline(result), List.of(), result);
    return finish(page, result, origin, "check");
  }

  /** The sizes needed, then the check of the shaft as it is drawn. */
  public static Page size(ShaftSize size, Origin origin) {
    ShaftResult drawn = size.check();
    Page page = ReportHead.page("Shaft sizing", drawn.input().titleBlock(), origin);
    verdict(
        page,
        ShaftVerdict.headline(drawn).replaceFirst("shaft", "shaft as drawn"),
        ShaftVerdict.needs(size),
        drawn);
    sizes(page, size);
    return finish(page, drawn, origin, "size");
  }

  /** Adds the table of the diameter that each notch needs. */
  public static void sizes(Page page, ShaftSize size) {
    page.section("Sizes");
    ShaftTables.needs(size).write(page);
  }

  /** A paragraph for each of the lines, then for each finding of the check. */
  public static List<Html> findings(List<String> first, ShaftResult result) {
    return Stream.concat(first.stream(), ShaftVerdict.findings(result).stream())
        .map(line -> Html.tag("p", Shown.free(line)))
        .toList();
  }

  private static void verdict(Page page, String headline, List<String> first, ShaftResult result) {
    page.verdict(
        Verdict.of(result.passed()),
        headline,
        findings(first, result),
        ReportHead.warningCount(result.warnings()));
  }

  private static Page finish(Page page, ShaftResult result, Origin origin, String job) {
    body(page, result, origin.engine());
    ReportEnd.notes(page, result.warnings(), result.assumed(), result.input().units());
    ReportEnd.record(page, origin, job, "");
    return page;
  }

  /** Adds the sections between the verdict and the warnings. */
  public static void body(Page page, ShaftResult result, Engine engine) {
    ShaftTables tables = new ShaftTables(result);
    ShaftFigures governing = new ShaftFigures(result, result.governingDuty());
    page.section("Strength");
    page.figure(
        governing.stacked(List.of(ShaftFigures.Kind.UTILISATION)),
        ShaftFigures.height(1),
        "The required safety over the actual one, along the shaft. The numbers are the ranks in the"
            + " table; a filled bearing is the locating one.");
    tables.notches().write(page);
    tables.loadCases().write(page);
    page.section("Inputs");
    new InputTables(result).all().forEach(listing -> listing.write(page));
    page.table(Inputs.materialAndMethod(result.input()));
    statics(page, result, tables);
    page.section("Stiffness and critical speeds");
    List<ShaftFigures.Kind> shape =
        governing.nonZero(
            ShaftFigures.Kind.DEFLECTION, ShaftFigures.Kind.SLOPE, ShaftFigures.Kind.TWIST);
    page.figure(
        governing.stacked(shape),
        ShaftFigures.height(shape.size()),
        "The deformed shaft" + under(result.governingDuty()));
    tables.stiffness().write(page);
    tables.speeds().write(page);
    weakest(page, result.governing(), result.input().units(), engine);
  }

  private static void statics(Page page, ShaftResult result, ShaftTables tables) {
    page.section("Statics");
    tables.reactions().write(page);
    boolean few = result.duties().size() <= DRAWN_CASES;
    for (DutyResult duty : few ? result.duties() : List.of(result.governingDuty())) {
      ShaftFigures figures = new ShaftFigures(result, duty);
      List<ShaftFigures.Kind> kinds =
          figures.nonZero(
              ShaftFigures.Kind.SHEAR,
              ShaftFigures.Kind.MOMENT,
              ShaftFigures.Kind.TORQUE,
              ShaftFigures.Kind.AXIAL_FORCE);
      page.figure(
          figures.stacked(kinds),
          ShaftFigures.height(kinds.size()),
          "What the shaft carries" + under(duty));
      tables.stations(duty).write(page);
    }
  }

  private static void weakest(Page page, NotchResult notch, UnitSystem units, Engine engine) {
    CheckResult check = notch.check();
    page.section("The weakest: the " + notch.place().describe(units));
    page.paragraph(
        NotchText.describe(new TextPage(units), notch.notch()),
        ". ",
        ShaftText.surroundings(notch, units));
    page.figure(new NotchSketch(notch.notch(), units), 230, "The notch on its own.");
    FeFactors factors = check.scf().fea();
    if (factors != null && notch.problem() != null) {
      FeSections.section(page, factors, engine.solution(notch.problem()), units);
    }
    ProofSections.strength(page, check);
    page.section("Its calculation, step by step");
    ProofSections.steps(page, check.proof().steps(), units);
  }

  private static String under(DutyResult duty) {
    return duty.duty().name().isEmpty() ? "." : " under “" + duty.duty().name() + "”.";
  }
}
