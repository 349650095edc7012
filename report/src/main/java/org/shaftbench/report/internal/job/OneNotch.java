package org.shaftbench.report.internal.job;

import java.util.function.BiFunction;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.content.InShaftContent;
import org.shaftbench.report.internal.csv.Columns;
import org.shaftbench.report.internal.json.InShaftJson;

/**
 * The jobs on one notch of a shaft.
 *
 * @param name its label, or its place
 */
public record OneNotch(String name) {
  /** Its factors. */
  public Job<InShaft<ScfResult>> scf() {
    return placed(
        Job.scf(), (input, engine) -> OneNotchJobs.scf(input, name, engine), InShaftContent::scf);
  }

  /** Its size. */
  public Job<InShaft<SizeResult>> size() {
    return placed(
        Job.sectionSize(),
        (input, engine) -> OneNotchJobs.size(input, name, engine),
        InShaftContent::size);
  }

  /** Its best fillet. */
  public Job<InShaft<OptimizeResult>> optimize() {
    return placed(
        Job.optimize(),
        (input, engine) -> OneNotchJobs.optimize(input, name, engine),
        InShaftContent::optimize);
  }

  /** Its best repair. */
  public Job<InShaft<RepairResult>> repair() {
    return placed(
        Job.repair(),
        (input, engine) -> OneNotchJobs.repair(input, name, engine),
        InShaftContent::repair);
  }

  /** The job scf, check or size for the rows of a sweep, which are those of a notch alone. */
  public Job<?> row(String job) {
    return switch (job) {
      case "scf" -> Job.scf().by((input, engine) -> OneNotchJobs.scf(input, name, engine).result());
      case "size" ->
          Job.sectionSize().by((input, engine) -> OneNotchJobs.size(input, name, engine).result());
      default -> Job.section((input, engine) -> OneNotchJobs.check(input, name, engine).result());
    };
  }

  private static <R> Job<InShaft<R>> placed(
      Job<R> alone,
      BiFunction<Case, Engine, InShaft<R>> calculation,
      BiFunction<InShaft<R>, Engine, Report> content) {
    return new Job<>(
        calculation,
        placed ->
            alone.passed().test(placed.result())
                && (placed.saved() == null || placed.saved().passed()),
        placed -> alone.warnings().apply(placed.result()),
        content,
        (json, placed) -> {
          alone.json().accept(json, placed.result());
          InShaftJson.fields(json, placed);
        },
        Columns::new);
  }
}
