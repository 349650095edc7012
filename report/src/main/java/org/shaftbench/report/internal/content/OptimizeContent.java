package org.shaftbench.report.internal.content;

import java.util.List;
import org.shaftbench.casefile.internal.tree.JsonText;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.OptimizeFigures;
import org.shaftbench.report.internal.plot.Plot;

/** An optimisation: the fillet and its gains first, then its own check or factors. */
public final class OptimizeContent {
  private static final int SHAPES_HEIGHT = 285;
  private static final int STRESS_HEIGHT = 280;

  private OptimizeContent() {}

  /** The whole result. */
  public static Report of(OptimizeResult result, Engine engine) {
    OptimizeWords words = new OptimizeWords(result);
    UnitSystem units = result.input().units();
    CheckResult check = result.check();
    String fillet =
        JsonText.oneLine(NotchWriter.fillet(result.notch().fillet(), units))
            .replaceAll("([,:]) ?", "$1 ");
    List<Block> blocks =
        List.of(
            Block.line(NotchWords.describe(units, result.notch())),
            Block.line(words.task()),
            found(result, words.headline()),
            words.comparison(),
            Block.Items.plain(List.of(words.machining(), words.equalSafety(), words.method())),
            check == null ? Block.of() : checked(check),
            Block.from(Detail.REPORT, () -> pictures(result)),
            Block.section(
                "For the drawing",
                words.drawing(),
                Block.text("In a case file: \"fillet\": " + fillet)),
            winner(result, engine.withTolerance(result.best().factors().tolerance())),
            Remarks.warnings(result.warnings()),
            Remarks.assumed(result.assumed(), units));
    return new Report("Fillet optimisation", "optimize", result.input().titleBlock(), blocks, "");
  }

  /** A gain is no pass, so a fillet that fails its check says so at once. */
  private static Block found(OptimizeResult result, String headline) {
    CheckResult check = result.check();
    String fault = check == null ? "NOT CONVERGED." : CheckVerdict.of(check).sentence();
    Tone sound = check == null ? Tone.NEUTRAL : Tone.GOOD;
    return new Block.Verdict(
        result.passed() ? sound : Tone.BAD,
        headline,
        result.passed() ? "" : " " + fault,
        List.of(),
        List.of(Remarks.warningCount(result.warnings())));
  }

  private static Block checked(CheckResult check) {
    String mend = "To see what would mend it, save the case with --out FILE.json and check it.";
    return CheckVerdict.of(check).with(Block.text(check.passed() ? "" : mend));
  }

  private static Block pictures(OptimizeResult result) {
    OptimizeFigures figures = new OptimizeFigures(result);
    Load other = result.load() == Load.TORSION ? Load.BENDING : Load.TORSION;
    return Block.section(
        "The fillet beside the plain choices",
        new Block.Picture(
            figures::shapes, SHAPES_HEIGHT, "The three fillets to scale, and the room."),
        new Block.Pair(stresses(figures, result.load()), stresses(figures, other)));
  }

  private static Block stresses(OptimizeFigures figures, Load load) {
    Plot plot = figures.stresses(load);
    return new Block.Picture(() -> plot, STRESS_HEIGHT, plot.title() + ".");
  }

  private static Block winner(OptimizeResult result, Engine tight) {
    CheckResult check = result.check();
    String follows = "The sections that follow show the optimised fillet.";
    return Block.of(
        Block.from(Detail.REPORT, () -> Block.text(follows)),
        check == null
            ? NotchContent.body(result.scf(), tight)
            : Block.from(Detail.FULL, () -> NotchContent.body(check, tight)));
  }
}
