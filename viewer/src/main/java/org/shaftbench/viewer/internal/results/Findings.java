package org.shaftbench.viewer.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.FeCurve;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.content.CheckVerdict;
import org.shaftbench.report.internal.content.FactorContent;
import org.shaftbench.report.internal.content.MethodsContent;
import org.shaftbench.report.internal.content.NotchContent;
import org.shaftbench.report.internal.content.NotchWords;
import org.shaftbench.report.internal.content.Remarks;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.Faults;

/**
 * All that the window shows of one notch.
 *
 * @param check absent if the case has no loads or no size
 * @param design absent for a notch that FE does not solve
 * @param single the shoulder of one radius that a compound fillet is compared with
 * @param solid for a keyseat or a hole that is solved in 3D
 * @param extras what costs further solves, and so comes once the user pauses
 */
public record Findings(
    ScfResult scf,
    @Nullable CheckResult check,
    @Nullable Design design,
    @Nullable Design single,
    @Nullable SolidSkin solid,
    Extras extras) {
  /** The advice for a failing design, and FE's curve of Kt against r/d. */
  public record Extras(List<String> advice, List<FeCurve.Point> curve) {
    /** Not worked out yet. */
    public static final Extras NONE = new Extras(List.of(), List.of());
  }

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
    FeSolution solution = NotchContent.solution(scf, engine);
    String brief = NotchWords.of(input.units(), scf.notch()).brief();
    Design design =
        solution == null ? null : design(brief, solution, check, charts(scf)).beside(scf.hub());
    ScfResult.SingleRadius one = scf.singleRadius();
    Design single = null;
    if (one != null) {
      String name = "Single R" + new Show(input.units()).bare(one.radius(), Dimension.LENGTH, 4);
      single = design(name, engine.solution(one.notch(), scf.poisson()), check, List.of());
    }
    return new Findings(scf, check, design, single, SolidSkin.of(scf, engine), Extras.NONE);
  }

  /** Those of a shaft's notch, as far as they take no solve. */
  public static Findings withoutField(CheckResult check) {
    return new Findings(check.scf(), check, null, null, null, Extras.NONE);
  }

  /** The same with that notch's field, among its neighbours. */
  public Findings withField(NotchResult notch, Engine engine) {
    FeProblem problem = notch.problem();
    String name = Terms.capital(notch.place().describe(units()));
    Design field =
        problem == null
            ? null
            : design(name, engine.solution(problem), check, charts(scf)).beside(scf.hub());
    return new Findings(scf, check, field, null, SolidSkin.of(scf, engine), extras);
  }

  /** Works out the extras. */
  public Findings completed(Engine engine) {
    return with(
        new Extras(
            check == null
                ? List.of()
                : CheckJob.advice(check, engine).stream().map(Advice::message).toList(),
            KtChart.covers(scf) ? FeCurve.of(scf, engine) : List.of()));
  }

  /** The same, saying why there are no extras. */
  public Findings without(Throwable cause) {
    return with(new Extras(List.of("No advice could be found. " + Faults.words(cause)), List.of()));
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
    return holds ? with(new Extras(List.of(), earlier.extras.curve())) : this;
  }

  /** Whether the two would give the same pictures. */
  public boolean sameDesigns(Findings other) {
    return Objects.equals(design, other.design) && units() == other.units();
  }

  private Findings with(Extras other) {
    return new Findings(scf, check, design, single, solid, other);
  }

  /** The units of the case. */
  public UnitSystem units() {
    return scf.input().units();
  }

  List<Warning> warnings() {
    return check != null ? check.warnings() : scf.warnings();
  }

  Block.Verdict verdict() {
    if (check != null) {
      return CheckVerdict.of(check);
    }
    String remedy =
        scf.input().size().ratiosOnly()
            ? "The notch has only proportions. Press Size, or give the small diameter."
            : "Give a material and loads to see the safety.";
    return NotchContent.summary(scf).with(Block.text(remedy));
  }

  List<Block> factors(@Nullable NotchResult ofShaft) {
    Table sources = FactorContent.sources(scf, check);
    Block table = sources.rows().isEmpty() ? Block.note(sources.note()) : sources;
    return List.of(
        ofShaft == null
            ? table
            : Block.section(Terms.capital(ofShaft.place().describe(units())), table),
        Remarks.advice(extras.advice()));
  }

  List<Block> notes() {
    return List.of(
        Remarks.warnings(warnings()),
        check == null ? Block.of() : MethodsContent.of(MethodsContent.TITLE, check),
        Remarks.assumed(check != null ? check.assumed() : scf.assumed(), units()));
  }

  private static Design design(
      String name, FeSolution solution, @Nullable CheckResult check, List<Design.Chart> charts) {
    PerLoad<Double> nominal = check == null ? Design.UNLOADED : check.proof().largest();
    return new Design(name, solution, nominal, charts);
  }

  private static List<Design.Chart> charts(ScfResult scf) {
    List<Design.Chart> charts = new ArrayList<>();
    for (ChartComparison chart : scf.charts()) {
      Double kt = chart.kt();
      if (kt != null) {
        String source = Terms.of(chart.source());
        charts.add(
            new Design.Chart(
                source, chart.load(), kt, chart.inRange(), scf.singleRadius() != null));
      }
    }
    return charts;
  }
}
