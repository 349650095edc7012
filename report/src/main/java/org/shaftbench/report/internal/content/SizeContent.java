package org.shaftbench.report.internal.content;

import java.util.List;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Show;

/** A sized section. */
public final class SizeContent {
  private SizeContent() {}

  /** The smallest diameter, the way there, and the check of the notch that has it. */
  public static Report of(SizeResult result, Engine engine) {
    CheckResult check = result.check();
    Case input = check.input();
    Block.Verdict verdict = verdict(result);
    List<Block> blocks =
        List.of(
            NotchContent.materialAndLoads(check),
            verdict,
            CheckVerdict.of(check),
            Remarks.warnings(check.warnings()),
            iterations(result),
            Block.note("What follows is for the smallest diameter."),
            NotchContent.body(check, engine),
            Remarks.assumed(check.assumed(), input.units()));
    return new Report("Sizing", "size", input.titleBlock(), blocks, verdict.sentence());
  }

  /** The answer alone, in a sentence. */
  public static Block brief(SizeResult result) {
    Show show = new Show(result.check().input().units());
    return Block.text(
        show.words(
            "The smallest safe diameter is {}, {}. It is set by {}.",
            show.atLeast(result.diameter()),
            result.hold() == SizeOptions.Hold.PROPORTIONS
                ? "at the notch's present proportions"
                : "with the step and its radii as they are",
            result.governing().key()));
  }

  /** The smallest diameter and the next preferred one, each with its notch. */
  private static Block.Verdict verdict(SizeResult result) {
    CheckResult check = result.check();
    Show show = new Show(check.input().units());
    Table found =
        new Table("", "ll").row("Smallest", NotchWords.describe(show.units(), check.scf().notch()));
    String rest = ", governed by " + result.governing().key();
    SizeResult.Trial preferred = result.preferred();
    if (preferred != null) {
      Requirement required = check.assessment().required();
      rest += "; next preferred size " + show.length(preferred.diameter());
      String safety =
          show.words(
              "with a safety of {} in fatigue and {} in yield{}",
              Show.safety(preferred.safety().fatigue(), required.fatigue()),
              Show.safety(preferred.safety().againstYield(), required.againstYield()),
              preferred.passed() ? "" : ": NOT ENOUGH");
      found.row("Preferred", NotchWords.describe(show.units(), preferred.notch())).row("", safety);
    }
    return new Block.Verdict(
        Tone.of(check.status()),
        "SMALLEST DIAMETER: " + show.atLeast(result.diameter()),
        rest + (check.passed() ? "." : ". " + CheckVerdict.of(check).sentence()),
        List.of(),
        List.of(found));
  }

  private static Block iterations(SizeResult result) {
    Show show = new Show(result.check().input().units());
    Requirement required = result.check().assessment().required();
    Table table = new Table("", "rrrrl", "Step", "Diameter", "Fatigue safety", "Yield safety", "");
    for (SizeResult.Trial trial : result.iterations()) {
      table.row(
          table.rows().size() + 1,
          show.length(trial.diameter()),
          Show.factor(trial.safety().fatigue()),
          Show.safety(trial.safety().againstYield(), required.againstYield()),
          trial.passed() ? "passes" : "too small");
    }
    boolean scaled = result.hold() == SizeOptions.Hold.PROPORTIONS;
    return Block.section(
        "Iterations, holding " + (scaled ? "the proportions" : "the step and its radii"), table);
  }
}
