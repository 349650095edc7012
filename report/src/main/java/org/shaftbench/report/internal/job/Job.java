package org.shaftbench.report.internal.job;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.NotchSetting;
import org.shaftbench.design.internal.optimize.OptimizeJob;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.RepairJob;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.content.NotchContent;
import org.shaftbench.report.internal.content.OptimizeContent;
import org.shaftbench.report.internal.content.RepairContent;
import org.shaftbench.report.internal.content.ShaftContent;
import org.shaftbench.report.internal.content.SizeContent;
import org.shaftbench.report.internal.csv.Columns;
import org.shaftbench.report.internal.csv.ResultColumns;
import org.shaftbench.report.internal.csv.ShaftColumns;
import org.shaftbench.report.internal.html.Origin;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.json.CheckJson;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.json.OptimizeJson;
import org.shaftbench.report.internal.json.RepairJson;
import org.shaftbench.report.internal.json.ScfJson;
import org.shaftbench.report.internal.json.ShaftJson;
import org.shaftbench.report.internal.json.SizeJson;
import org.shaftbench.report.internal.text.TerminalText;

/**
 * A calculation on one case, with each way to show its result. The commands and the window both run
 * and show a case through it.
 *
 * @param content words the result; the engine solves for its pictures, if those are shown
 */
public record Job<R>(
    BiFunction<Case, Engine, R> calculation,
    Predicate<R> passed,
    Function<R, List<Warning>> warnings,
    BiFunction<R, Engine, Report> content,
    BiConsumer<JsonOut, R> json,
    Supplier<Columns<R>> columns) {
  /** The factors of a notch. */
  public static Job<ScfResult> scf() {
    return new Job<>(
        (input, engine) -> ScfJob.run(input, engine.peaksOnly()),
        ScfResult::converged,
        ScfResult::warnings,
        NotchContent::scf,
        ScfJson::write,
        ResultColumns::scf);
  }

  /** The check of a section, in the given way: a row of a sweep, or a slider, can do with less. */
  public static Job<CheckResult> section(BiFunction<Case, Engine, CheckResult> check) {
    return new Job<>(
        check,
        CheckResult::passed,
        CheckResult::warnings,
        NotchContent::check,
        CheckJson::write,
        ResultColumns::check);
  }

  /** The check of a whole shaft, without advice. */
  public static Job<ShaftResult> shaft() {
    return shaft(ShaftJob::check);
  }

  private static Job<ShaftResult> shaft(BiFunction<Case, Engine, ShaftResult> check) {
    return new Job<>(
        check,
        ShaftResult::passed,
        ShaftResult::warnings,
        ShaftContent::check,
        ShaftJson::write,
        ShaftColumns::check);
  }

  /** The check of whichever the case holds. */
  public static Job<?> check(Case input, BiFunction<Case, Engine, CheckResult> ofSection) {
    return input.shaft() != null ? shaft() : section(ofSection);
  }

  /** The same, with advice where it fails. */
  public static Job<?> advised(Case input) {
    return input.shaft() != null ? shaft(ShaftJob::advised) : section(CheckJob::run);
  }

  /** Whether there is enough in a case for a section's check, as against the factors alone. */
  public static boolean checkable(Case input) {
    return input.duty() != null && !input.size().ratiosOnly();
  }

  /** The check if the case has enough for one, and else the factors. */
  public static Job<?> fullest(Case input) {
    return input.shaft() != null || checkable(input) ? advised(input) : scf();
  }

  /** The sizing of a section. */
  public static Job<SizeResult> sectionSize() {
    return new Job<>(
        SizeJob::run,
        result -> result.check().passed(),
        result -> result.check().warnings(),
        SizeContent::of,
        SizeJson::write,
        ResultColumns::size);
  }

  /** The sizing of a whole shaft. */
  public static Job<ShaftSize> shaftSize() {
    return new Job<>(
        ShaftJob::size,
        result -> result.check().passed(),
        result -> result.check().warnings(),
        ShaftContent::size,
        ShaftJson::write,
        ShaftColumns::size);
  }

  /** The sizing of whichever the case holds. */
  public static Job<?> size(Case input) {
    return input.shaft() != null ? shaftSize() : sectionSize();
  }

  /** The search for the best fillet. */
  public static Job<OptimizeResult> optimize() {
    return new Job<>(
        OptimizeJob::run,
        OptimizeResult::passed,
        OptimizeResult::warnings,
        OptimizeContent::of,
        OptimizeJson::write,
        Columns::new);
  }

  /** The search for the best repair. */
  public static Job<RepairResult> repair() {
    return new Job<>(
        (input, engine) -> RepairJob.run(input, NotchSetting.ALONE, engine),
        RepairResult::passed,
        RepairResult::warnings,
        RepairContent::of,
        RepairJson::write,
        Columns::new);
  }

  /** The same job by another calculation. */
  public Job<R> by(BiFunction<Case, Engine, R> other) {
    return new Job<>(other, passed, warnings, content, json, columns);
  }

  /** The same job with a further step on its result, such as saving it. */
  public Job<R> then(BiFunction<R, Engine, R> step) {
    return by((input, engine) -> step.apply(run(input, engine), engine));
  }

  /** Does the calculation. */
  public R run(Case input, Engine engine) {
    return calculation.apply(input, engine);
  }

  /** The result for a terminal. */
  public String text(R result, Engine engine, Detail detail) {
    return TerminalText.of(content.apply(result, engine), detail);
  }

  /** The result's report. */
  public Page page(R result, Origin origin) {
    return Page.of(content.apply(result, origin.engine()), origin);
  }

  /** Does the calculation for its report alone. */
  public Page report(Case input, Origin origin) {
    return page(run(input, origin.engine()), origin);
  }
}
