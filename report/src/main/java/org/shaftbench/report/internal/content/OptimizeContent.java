package org.shaftbench.report.internal.content;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.JsonText;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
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
    Engine tight = engine.withTolerance(result.best().factors().tolerance());
    return of(result, Block.of(), winner(result.scf(), result.check(), tight));
  }

  /** The same, with a first line on where the notch lies and this calculation of the winner. */
  static Report of(OptimizeResult result, Block place, Block calculation) {
    OptimizeWords words = new OptimizeWords(result);
    UnitSystem units = result.input().units();
    CheckResult check = result.check();
    String fillet =
        JsonText.oneLine(NotchWriter.fillet(result.notch().fillet(), units))
            .replaceAll("([,:]) ?", "$1 ");
    List<Block> blocks =
        List.of(
            place,
            Block.line(NotchWords.describe(units, result.notch())),
            Block.line(words.task()),
            found(words.headline(), result.passed(), check, result.warnings()),
            words.comparison(),
            Block.Items.plain(List.of(words.machining(), words.equalSafety(), words.method())),
            checked(check),
            Block.from(Detail.REPORT, () -> pictures(result)),
            Block.section(
                "For the drawing",
                words.drawing(),
                Block.text("In a case file: \"fillet\": " + fillet)),
            Block.from(
                Detail.REPORT,
                () -> Block.text("The sections that follow show the optimised fillet.")),
            calculation,
            Remarks.warnings(result.warnings()),
            Remarks.assumed(result.assumed(), units));
    return new Report("Fillet optimisation", "optimize", result.input().titleBlock(), blocks, "");
  }

  /** A gain is no pass, so a fillet that fails its check says so at once. */
  static Block found(
      String headline, boolean passed, @Nullable CheckResult check, List<Warning> warnings) {
    String fault = check == null ? "NOT CONVERGED." : CheckVerdict.of(check).sentence();
    Tone sound = check == null ? Tone.NEUTRAL : Tone.GOOD;
    return new Block.Verdict(
        passed ? sound : Tone.BAD,
        headline,
        passed ? "" : " " + fault,
        List.of(),
        List.of(Remarks.warningCount(warnings)));
  }

  static Block checked(@Nullable CheckResult check) {
    String mend = "To see what would mend it, save the case with --out FILE.json and check it.";
    return check == null
        ? Block.of()
        : CheckVerdict.of(check).with(Block.text(check.passed() ? "" : mend));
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

  static Block winner(ScfResult scf, @Nullable CheckResult check, Engine tight) {
    return check == null
        ? NotchContent.body(scf, tight)
        : Block.from(Detail.FULL, () -> NotchContent.body(check, tight));
  }
}
