package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** The results of one notch. The engine solves for their pictures, if those are shown. */
public final class NotchContent {
  private static final int SKETCH_HEIGHT = 200;

  private NotchContent() {}

  /** The stress concentration factors. */
  public static Report scf(ScfResult result, Engine engine) {
    Case input = result.input();
    List<Block> blocks =
        List.of(
            Block.line(NotchWords.describe(input.units(), result.notch())),
            Block.from(
                Detail.REPORT, () -> summary(result).with(Remarks.warningCount(result.warnings()))),
            body(result, engine),
            Remarks.warnings(result.warnings()),
            Remarks.assumed(result.assumed(), input.units()));
    return new Report("Stress concentration factors", "scf", input.titleBlock(), blocks, "");
  }

  /** The check of one section: the verdict first, then how it came about. */
  public static Report check(CheckResult result, Engine engine) {
    Case input = result.input();
    Block.Verdict verdict = CheckVerdict.of(result);
    List<Block> blocks =
        List.of(
            Block.line(NotchWords.describe(input.units(), result.scf().notch())),
            materialAndLoads(result),
            verdict,
            MethodsContent.of(MethodsContent.TITLE, result),
            Remarks.advice(result.advice().stream().map(Advice::message).toList()),
            Remarks.warnings(result.warnings()),
            body(result, engine),
            Remarks.assumed(result.assumed(), input.units()));
    return new Report(
        "Fatigue and yield check", "check", input.titleBlock(), blocks, verdict.sentence());
  }

  /** The inputs and the factors of a notch without loads. */
  public static Block body(ScfResult result, Engine engine) {
    return Block.of(
        Block.from(Detail.REPORT, () -> inputs(result, false)), factors(result, null, engine));
  }

  /** The inputs, the factors and the proof. */
  public static Block body(CheckResult result, Engine engine) {
    return Block.of(
        Block.from(Detail.REPORT, () -> inputs(result.scf(), true)),
        factors(result.scf(), result, engine),
        ProofContent.of(result));
  }

  /** The same for a notch of a shaft, which was solved as this problem, with its neighbours. */
  public static Block inShaft(CheckResult result, @Nullable FeProblem problem, Engine engine) {
    return Block.of(inShaft(result.scf(), result, problem, engine), ProofContent.of(result));
  }

  /** Its factors alone. */
  static Block inShaft(
      ScfResult scf, @Nullable CheckResult check, @Nullable FeProblem problem, Engine engine) {
    return Block.of(
        scf.fea() == null ? Block.of() : sketch(scf, "The notch on its own."),
        elements(
            scf, check, fe -> fe.brief(() -> problem == null ? null : engine.solution(problem))),
        SolidContent.section(scf, engine),
        new Block.Group(
            detail ->
                detail == Detail.REPORT && check != null && !restsOnChart(check)
                    ? List.of()
                    : List.of(FactorContent.section(scf, check))),
        HubContent.section(scf, check, engine));
  }

  /** A table's factors, and FE's, are in the calculation with their source. */
  private static boolean restsOnChart(CheckResult check) {
    return ScfSource.charts().stream()
        .anyMatch(chart -> chart.key().equals(check.assessment().source()));
  }

  /** The field of a notch on its own; absent for one that FE does not solve. */
  public static @Nullable FeSolution solution(ScfResult result, Engine engine) {
    return result
        .notch()
        .turned()
        .map(notch -> engine.solution(notch, result.poisson()))
        .orElse(null);
  }

  /** The answer where nothing is checked: the factors, and how far they can be trusted. */
  public static Block.Verdict summary(ScfResult result) {
    Double error = result.error();
    StringJoiner factors = new StringJoiner(", ", ": " + FactorContent.symbol(result) + " ", ".");
    Terms.LOADS.forEach(
        load ->
            factors.add(
                Show.factor(FactorContent.factor(result, load))
                    + " under "
                    + LoadNames.words(load)));
    if (!result.converged()) {
      return new Block.Verdict(
          Tone.BAD,
          "NOT CONVERGED",
          factors.toString(),
          List.of(),
          List.of(Block.text("Do not rely on these factors.")));
    }
    String basis =
        error == null
            ? "These factors are not from finite elements."
            : "Principal-stress factors by finite elements, with an estimated error of at most "
                + Show.error(error)
                + ".";
    return new Block.Verdict(
        Tone.NEUTRAL,
        "Factors only",
        factors.toString(),
        List.of(),
        List.of(Block.from(Detail.USUAL, () -> Block.text(basis))));
  }

  /** A line for the material and one for the loads. */
  static Block materialAndLoads(CheckResult result) {
    Show show = new Show(result.input().units());
    Duty duty = result.input().duty();
    return Block.of(
        Block.line(
            show.words(
                "{}: ultimate {}, yield {}",
                Objects.requireNonNullElse(result.input().material().name(), "Material"),
                show.quantity(result.proof().strengths().ultimate(), Dimension.STRESS),
                show.quantity(result.proof().strengths().yieldStrength(), Dimension.STRESS))),
        Block.line(duty == null ? "" : "Loads: " + DutyWords.of(duty, show).line()));
  }

  private static Block inputs(ScfResult scf, boolean loaded) {
    Case input = scf.input();
    Show show = new Show(input.units());
    NotchDimensions dimensions = new NotchDimensions(scf.notch(), input.tolerances(), show);
    return Block.section(
        "Inputs",
        new Block.Pair(
            dimensions.lengths(),
            loaded ? CaseInputs.materialAndMethod(input) : CaseInputs.elastic(input)),
        dimensions.points(""),
        loaded && input.duty() != null ? DutyWords.of(input.duty(), show).table() : Block.of(),
        sketch(scf, NotchWords.of(input.units(), scf.notch()).kind() + "."));
  }

  private static Block sketch(ScfResult scf, String caption) {
    return new Block.Picture(
        () -> new NotchSketch(scf.notch(), scf.input().units()), SKETCH_HEIGHT, caption);
  }

  private static Block factors(ScfResult scf, @Nullable CheckResult check, Engine engine) {
    return Block.of(
        elements(
            scf,
            check,
            fe ->
                fe.section(
                    () -> solution(scf, engine), check == null ? null : check.proof().largest())),
        SolidContent.section(scf, engine),
        FactorContent.section(scf, check),
        HubContent.section(scf, check, engine),
        Block.from(Detail.REPORT, () -> FactorContent.curves(scf, check, engine)));
  }

  private static Block elements(
      ScfResult scf, @Nullable CheckResult check, Function<FeContent, Block> section) {
    FeFactors fea = scf.fea();
    Show show = new Show(scf.input().units());
    return fea == null
        ? Block.of()
        : new Block.Group(
            detail ->
                List.of(
                    section.apply(
                        new FeContent(scf, fea, show, FactorContent.loads(check, detail)))));
  }
}
