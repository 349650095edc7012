package org.shaftbench.report.internal.content;

import java.util.List;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.figure.RepairFigures;
import org.shaftbench.report.internal.plot.Plot;

/** A repair: the cut and its gain first, then its own check or factors. */
public final class RepairContent {
  private static final int SHAPES_HEIGHT = 340;
  private static final int STRESS_HEIGHT = 260;

  private RepairContent() {}

  /** The whole result. */
  public static Report of(RepairResult result, Engine engine) {
    Engine tight = engine.withTolerance(result.after().solution().factors().tolerance());
    return of(result, Block.of(), OptimizeContent.winner(result.scf(), result.check(), tight));
  }

  /**
   * The same, with a first line on where the notch lies and this calculation of the repaired one.
   */
  static Report of(RepairResult result, Block place, Block calculation) {
    RepairWords words = new RepairWords(result);
    UnitSystem units = result.input().units();
    List<Block> blocks =
        List.of(
            place,
            Block.line(NotchWords.describe(units, result.room().old())),
            Block.line(words.task()),
            OptimizeContent.found(
                words.headline(), result.passed(), result.check(), result.warnings()),
            words.comparison(),
            Block.Items.plain(List.of(words.basis(), words.method())),
            OptimizeContent.checked(result.check()),
            Remarks.warnings(result.warnings()),
            Block.from(Detail.REPORT, () -> pictures(result)),
            Block.section("For the drawing", words.drawing()),
            Block.from(
                Detail.REPORT,
                () -> Block.text("The sections that follow show the repaired notch.")),
            calculation,
            Remarks.assumed(result.assumed(), units));
    return new Report("Repair", "optimize", result.input().titleBlock(), blocks, "");
  }

  private static Block pictures(RepairResult result) {
    RepairFigures figures = new RepairFigures(result);
    Load other = result.load() == Load.TORSION ? Load.BENDING : Load.TORSION;
    return Block.section(
        "Before and after",
        new Block.Picture(
            figures::shapes, SHAPES_HEIGHT, "Both outlines to scale. The tinted metal is removed."),
        new Block.Pair(
            stresses(figures.stresses(result.load())), stresses(figures.stresses(other))));
  }

  private static Block stresses(Plot plot) {
    return new Block.Picture(() -> plot, STRESS_HEIGHT, plot.title() + ".");
  }
}
