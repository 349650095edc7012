package org.shaftbench.viewer.internal.optimize;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.NotchEdits;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.NotchSetting;
import org.shaftbench.design.internal.optimize.OptimizeJob;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.RepairJob;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.content.OptimizeWords;
import org.shaftbench.report.internal.content.RepairWords;
import org.shaftbench.report.internal.figure.OptimizeFigures;
import org.shaftbench.report.internal.figure.RepairFigures;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.viewer.internal.field.Design;

/**
 * What a search found, fillet or repair, as the dialog shows and applies it.
 *
 * @param sentences the headline first
 * @param edit puts it into the case
 */
record Proposal(
    UnitSystem units,
    Load load,
    List<Design> designs,
    Plot shapes,
    Plot stresses,
    Table comparison,
    Block drawing,
    List<String> sentences,
    List<Warning> warnings,
    UnaryOperator<Document> edit) {

  /** Searches as the case says; in a shaft, at the notch with this place. */
  static Proposal find(Case input, @Nullable String notch, Engine engine) {
    boolean repair = input.optimize().repair() != null;
    if (notch == null && repair) {
      RepairResult result = RepairJob.run(input, NotchSetting.ALONE, engine);
      return of(result, null, tree -> NotchEdits.repaired(tree, result.notch()));
    }
    if (notch == null) {
      OptimizeResult result = OptimizeJob.run(input, engine);
      return of(result, null, tree -> NotchEdits.fillet(tree, result.notch().fillet()));
    }
    // The moment varies along a shaft, so each shape has its own nominal stress.
    PerLoad<Double> present = nominal(OneNotchJobs.check(input, notch, engine).result());
    if (repair) {
      InShaft<RepairResult> placed = OneNotchJobs.repair(input, notch, engine);
      return of(
          placed.result(),
          present,
          tree ->
              NotchEdits.repaired(
                  tree,
                  placed.segment().orElseThrow(),
                  placed.mirrored(),
                  placed.result().notch()));
    }
    InShaft<OptimizeResult> placed = OneNotchJobs.optimize(input, notch, engine);
    return of(
        placed.result(),
        present,
        tree ->
            NotchEdits.fillet(
                tree, placed.segment().orElseThrow(), placed.result().notch().fillet()));
  }

  private static Proposal of(
      OptimizeResult result, @Nullable PerLoad<Double> present, UnaryOperator<Document> edit) {
    OptimizeWords words = new OptimizeWords(result);
    OptimizeFigures figures = new OptimizeFigures(result);
    PerLoad<Double> nominal = nominal(result.check());
    return new Proposal(
        result.input().units(),
        result.check() == null ? result.load() : result.check().governingLoad(),
        List.of(
            new Design(
                "Before: " + words.fillet(result.own()),
                result.own().solution(),
                present == null ? nominal : present),
            new Design("After: " + words.fillet(result.best()), result.best().solution(), nominal)),
        figures.shapes(),
        figures.stresses(result.load()),
        words.comparison(),
        words.drawing(),
        List.of(words.headline(), words.task(), words.machining(), words.equalSafety()),
        result.warnings(),
        edit);
  }

  private static Proposal of(
      RepairResult result, @Nullable PerLoad<Double> present, UnaryOperator<Document> edit) {
    RepairWords words = new RepairWords(result);
    RepairFigures figures = new RepairFigures(result);
    FeSolution before = result.before().solution();
    FeSolution after = result.after().solution();
    PerLoad<Double> nominal = nominal(result.check());
    PerLoad<Double> old =
        PerLoad.of(
            load ->
                nominal.get(load)
                    * after.problem().nominal().modulus(load)
                    / before.problem().nominal().modulus(load));
    return new Proposal(
        result.input().units(),
        result.check() == null ? result.load() : result.check().governingLoad(),
        List.of(
            new Design(RepairFigures.BEFORE, before, present == null ? old : present),
            new Design(RepairFigures.AFTER, after, nominal)),
        figures.shapes(),
        figures.stresses(result.load()),
        words.comparison(),
        words.drawing(),
        List.of(words.headline(), words.task(), words.basis()),
        result.warnings(),
        edit);
  }

  private static PerLoad<Double> nominal(@Nullable CheckResult check) {
    return check == null ? Design.UNLOADED : check.proof().largest();
  }
}
