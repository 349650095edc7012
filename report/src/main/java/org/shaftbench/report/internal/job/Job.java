package org.shaftbench.report.internal.job;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.content.OptimizeContent;
import org.shaftbench.report.internal.content.ShaftContent;
import org.shaftbench.report.internal.csv.Columns;
import org.shaftbench.report.internal.csv.ResultColumns;
import org.shaftbench.report.internal.csv.ShaftColumns;
import org.shaftbench.report.internal.html.Origin;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.html.Reports;
import org.shaftbench.report.internal.json.CheckJson;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.json.OptimizeJson;
import org.shaftbench.report.internal.json.ScfJson;
import org.shaftbench.report.internal.json.ShaftJson;
import org.shaftbench.report.internal.json.SizeJson;
import org.shaftbench.report.internal.text.CheckText;
import org.shaftbench.report.internal.text.ScfText;
import org.shaftbench.report.internal.text.SizeText;
import org.shaftbench.report.internal.text.TextPage;

/** A calculation on one case, with each way to show its result. */
public record Job<R>(
    BiFunction<Case, Engine, R> calculation,
    Predicate<R> passed,
    Function<R, List<Warning>> warnings,
    BiConsumer<TextPage, R> text,
    BiConsumer<JsonOut, R> json,
    BiFunction<R, Origin, Page> report,
    Supplier<Columns<R>> columns) {

  public static Job<ScfResult> scf() {
    return new Job<>(
        ScfJob::run,
        Job::converged,
        ScfResult::warnings,
        ScfText::write,
        ScfJson::write,
        Reports::scf,
        ResultColumns::scf);
  }

  /** A section is checked in the given way, since a row of a sweep can do with less. */
  public static Job<?> check(Case input, BiFunction<Case, Engine, CheckResult> ofSection) {
    if (input.shaft() != null) {
      return new Job<ShaftResult>(
          ShaftJob::check,
          ShaftResult::passed,
          ShaftResult::warnings,
          text(ShaftContent::check),
          ShaftJson::write,
          page(ShaftContent::check),
          ShaftColumns::check);
    }
    return new Job<CheckResult>(
        ofSection,
        CheckResult::passed,
        CheckResult::warnings,
        CheckText::write,
        CheckJson::write,
        Reports::check,
        ResultColumns::check);
  }

  public static Job<?> size(Case input) {
    if (input.shaft() != null) {
      return new Job<ShaftSize>(
          ShaftJob::size,
          result -> result.check().passed(),
          result -> result.check().warnings(),
          text(ShaftContent::size),
          ShaftJson::write,
          page(ShaftContent::size),
          ShaftColumns::size);
    }
    return new Job<SizeResult>(
        SizeJob::run,
        result -> result.check().passed(),
        result -> result.check().warnings(),
        SizeText::write,
        SizeJson::write,
        Reports::size,
        ResultColumns::size);
  }

  public static Job<OptimizeResult> optimize(BiFunction<Case, Engine, OptimizeResult> search) {
    return new Job<>(
        search,
        OptimizeResult::passed,
        OptimizeResult::warnings,
        text(OptimizeContent::of),
        OptimizeJson::write,
        page(OptimizeContent::of),
        Columns::new);
  }

  private static boolean converged(ScfResult result) {
    FeFactors fea = result.fea();
    return fea == null || fea.converged();
  }

  private static <R> BiConsumer<TextPage, R> text(BiFunction<R, Engine, Report> content) {
    return (page, result) -> page.write(content.apply(result, new Engine()));
  }

  private static <R> BiFunction<R, Origin, Page> page(BiFunction<R, Engine, Report> content) {
    return (result, origin) -> Page.of(content.apply(result, origin.engine()), origin);
  }
}
