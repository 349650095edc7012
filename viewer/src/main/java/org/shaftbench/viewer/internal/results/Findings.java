package org.shaftbench.viewer.internal.results;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.FeCurve;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.content.CalculationContent;
import org.shaftbench.report.internal.content.CheckVerdict;
import org.shaftbench.report.internal.content.FactorContent;
import org.shaftbench.report.internal.content.MethodsContent;
import org.shaftbench.report.internal.content.NotchContent;
import org.shaftbench.report.internal.content.NotchWords;
import org.shaftbench.report.internal.content.Remarks;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.figure.SafetyContourPlot;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.Faults;

/**
 * All that the window shows of one notch.
 *
 * @param check absent if the case has no loads or no size
 * @param pictures absent while a shaft's notch has not been solved for them
 * @param advice for a failing design; absent until it is worked out, once the user pauses
 * @param curve FE's Kt against r/d, which comes with the advice
 */
public record Findings(
    ScfResult scf,
    @Nullable CheckResult check,
    @Nullable Pictured pictures,
    @Nullable List<String> advice,
    List<FeCurve.Point> curve) {
  /**
   * What takes too long to be made on the event thread.
   *
   * @param design absent for a notch that FE does not solve
   * @param single the shoulder of one radius that a compound fillet is compared with
   * @param solid for a keyseat or a hole that is solved in 3D
   * @param safety the plot of the safety along the surface, which comes with the advice
   */
  public record Pictured(
      @Nullable Design design,
      @Nullable Design single,
      @Nullable SolidSkin solid,
      @Nullable Plot safety) {}

  /** A case's notch, if it is one whose fillet can be varied. */
  public static @Nullable Shoulder shoulder(Case input) {
    return input.notch() instanceof Shoulder shoulder ? shoulder : null;
  }

  /** Solves a case with a notch. */
  public static Findings of(Case input, Engine engine) {
    Engine keeping = engine.keepingFields();
    CheckResult check =
        Job.checkable(input) ? Job.section(CheckJob::withoutAdvice).run(input, keeping) : null;
    ScfResult scf = check != null ? check.scf() : Job.scf().run(input, keeping);
    return new Findings(scf, check, null, null, List.of())
        .withField(NotchContent.solution(scf, engine), "", "", engine);
  }

  /** Those of a shaft's notch, as far as they take no solve. */
  public static Findings withoutField(CheckResult check) {
    return new Findings(check.scf(), check, null, null, List.of());
  }

  /** The same with that notch's field, among its neighbours. */
  public Findings withField(NotchResult notch, Engine engine) {
    FeProblem problem = notch.problem();
    String where = " at x = " + new Show(units()).length(notch.at());
    return withField(
        problem == null ? null : engine.solution(problem),
        where,
        notch.neighbours().isEmpty() ? "" : ", alone",
        engine);
  }

  private Findings withField(
      @Nullable FeSolution solution, String where, String apart, Engine engine) {
    PerLoad<Double> nominal = check == null ? Design.UNLOADED : check.proof().largest();
    String brief = NotchWords.of(units(), scf.notch()).brief() + where;
    ScfResult.SingleRadius one = scf.singleRadius();
    Design single = null;
    if (one != null) {
      String name = "Single R" + new Show(units()).bare(one.radius(), Dimension.LENGTH, 4) + apart;
      single = new Design(name, engine.solution(one.notch(), scf.poisson()), nominal);
    }
    Pictured fields =
        new Pictured(
            solution == null ? null : new Design(brief, solution, nominal).beside(scf.hub()),
            single,
            SolidSkin.of(scf, engine),
            null);
    return new Findings(scf, check, fields, advice, curve);
  }

  public @Nullable Design design() {
    return pictures == null ? null : pictures.design();
  }

  public @Nullable Design single() {
    return pictures == null ? null : pictures.single();
  }

  public @Nullable SolidSkin solid() {
    return pictures == null ? null : pictures.solid();
  }

  /** The same with advice, and with FE's curve. */
  public Findings completed(List<Advice> found, Engine engine) {
    return new Findings(
        scf,
        check,
        pictures == null || check == null
            ? pictures
            : new Pictured(
                pictures.design(),
                pictures.single(),
                pictures.solid(),
                SafetyContourPlot.of(check).orElse(null)),
        found.stream().map(Advice::message).toList(),
        KtChart.covers(scf) ? FeCurve.of(scf, engine) : List.of());
  }

  /** The same, saying why there is no more. */
  public Findings without(Throwable cause) {
    return new Findings(
        scf,
        check,
        pictures == null ? new Pictured(null, null, null, null) : pictures,
        List.of("The stresses or the advice could not be worked out. " + Faults.words(cause)),
        curve);
  }

  /** The same with the curve of earlier findings, if it still holds: a radius does not move it. */
  public Findings after(Findings earlier) {
    Shoulder now = shoulder(scf.input());
    Shoulder before = shoulder(earlier.scf.input());
    boolean holds =
        scf.poisson() == earlier.scf.poisson()
            && now != null
            && before != null
            && before.withFillet(now.fillet()).equals(now);
    return holds ? new Findings(scf, check, pictures, advice, earlier.curve) : this;
  }

  /** Whether the two would give the same pictures. */
  public boolean sameDesigns(Findings other) {
    return Objects.equals(design(), other.design())
        && Objects.equals(solid(), other.solid())
        && units() == other.units();
  }

  /** The units of the case. */
  public UnitSystem units() {
    return scf.input().units();
  }

  /** The load under which its stresses are shown first. */
  public Load governingLoad() {
    return check == null ? Load.BENDING : check.governingLoad();
  }

  /** Whether the plot of the safety along the surface is still to come. */
  boolean awaitsSafety() {
    return design() != null && check != null && advice == null;
  }

  List<Warning> warnings() {
    return check != null ? check.warnings() : scf.warnings();
  }

  Block.Verdict verdict() {
    if (check != null) {
      return CheckVerdict.of(check);
    }
    return NotchContent.summary(scf).with(Block.text(missing()));
  }

  /** The way from the loads to the safety, for a notch on its own. */
  public Block calculation() {
    return check == null ? Block.text(missing()) : CalculationContent.of(check);
  }

  List<Block> factors(@Nullable NotchResult ofShaft) {
    Table sources = FactorContent.sources(scf, check);
    Block table = sources.rows().isEmpty() ? Block.note(sources.note()) : sources;
    return List.of(about(ofShaft, table), Remarks.advice(advice == null ? List.of() : advice));
  }

  List<Block> remedies(@Nullable NotchResult ofShaft) {
    boolean fails = check != null && check.status() == Status.FAILS;
    if (advice != null && !advice.isEmpty()) {
      return List.of(
          about(ofShaft, Block.text("Each change on its own:")), Block.Items.plain(advice));
    }
    String words =
        advice == null
            ? "Looking for what would mend it…"
            : "No single change was found to mend it.";
    return List.of(
        about(ofShaft, Block.text(fails ? words : "It reaches the safeties that are required.")));
  }

  private Block about(@Nullable NotchResult ofShaft, Block block) {
    return ofShaft == null
        ? block
        : Block.section(Terms.capital(ofShaft.place().describe(units())), block);
  }

  List<Block> notes() {
    return List.of(
        Remarks.warnings(warnings()),
        check == null ? Block.of() : MethodsContent.brief(MethodsContent.TITLE, check),
        Remarks.assumed(check != null ? check.assumed() : scf.assumed(), units()));
  }

  private String missing() {
    return scf.input().size().ratiosOnly()
        ? "The notch has only proportions. Press Size, or give the small diameter."
        : "Give a material and loads to see the safety.";
  }
}
