package org.shaftbench.report.internal.content;

import java.util.List;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.format.Show;

/** The results for one notch of a shaft. Their pictures are of its model there, with neighbours. */
public final class InShaftContent {
  private static final String ONLY_THIS =
      " Only this notch is checked; run check on the whole shaft for the rest.";

  private InShaftContent() {}

  /** Its factors. */
  public static Report scf(InShaft<ScfResult> placed, Engine engine) {
    ScfResult scf = placed.result();
    UnitSystem units = placed.input().units();
    List<Block> blocks =
        List.of(
            where(placed, ""),
            Block.line(NotchWords.describe(units, scf.notch())),
            Block.from(
                Detail.REPORT,
                () -> NotchContent.summary(scf).with(Remarks.warningCount(scf.warnings()))),
            NotchContent.inShaft(scf, null, placed.notch().problem(), engine),
            Remarks.warnings(scf.warnings()),
            Remarks.assumed(scf.assumed(), units));
    return report("Stress concentration factors", "scf", placed, blocks);
  }

  /** Its size. */
  public static Report size(InShaft<SizeResult> placed, Engine engine) {
    CheckResult check = placed.result().check();
    UnitSystem units = placed.input().units();
    CheckResult saved = placed.saved();
    List<Block> blocks =
        List.of(
            where(placed, ONLY_THIS),
            Block.of(SizeContent.brief(placed.result())),
            saved == null
                ? Block.of()
                : Block.section(
                    "In the shaft that was written",
                    Block.text(NotchWords.describe(units, saved.scf().notch()) + "."),
                    CheckVerdict.of(saved)),
            Block.section("At the smallest diameter", CheckVerdict.of(check)),
            inputs(placed, check),
            NotchContent.inShaft(check, null, engine),
            Remarks.assumed(check.assumed(), units));
    return report("Sizing", "size", placed, blocks);
  }

  /** Its best fillet. */
  public static Report optimize(InShaft<OptimizeResult> placed, Engine engine) {
    return named(
        OptimizeContent.of(placed.result(), where(placed, ONLY_THIS), calculation(placed, engine)),
        placed);
  }

  /** Its best repair. */
  public static Report repair(InShaft<RepairResult> placed, Engine engine) {
    return named(
        RepairContent.of(placed.result(), where(placed, ONLY_THIS), calculation(placed, engine)),
        placed);
  }

  private static Block calculation(InShaft<?> placed, Engine engine) {
    return Block.from(
        Detail.FULL,
        () ->
            Block.of(
                inputs(placed, placed.notch().check()),
                NotchContent.inShaft(placed.notch().check(), placed.notch().problem(), engine)));
  }

  private static Block inputs(InShaft<?> placed, CheckResult check) {
    Show show = new Show(placed.input().units());
    NotchDimensions dimensions = new NotchDimensions(check.scf().notch(), List.of(), show);
    return Block.from(
        Detail.REPORT,
        () ->
            Block.section(
                "Inputs",
                new Block.Pair(
                    dimensions.lengths().row("Surface", NotchInputs.surface(placed.notch())),
                    CaseInputs.materialAndMethod(placed.input())),
                dimensions.points(""),
                ShaftReport.loads(check, show),
                Block.note(
                    "The loads follow from the statics of the shaft in the record, which its own check lists.")));
  }

  private static Block where(InShaft<?> placed, String more) {
    Show show = new Show(placed.input().units());
    NotchResult notch = placed.notch();
    String neighbours = String.join(", ", notch.neighbours().stream().map(show::length).toList());
    return Block.line(
        show.words(
            "The shaft's {}{}.{}{}",
            notch.place().describe(show.units()),
            neighbours.isEmpty() ? "" : ", solved with its neighbours at " + neighbours,
            placed.mirrored() ? " It steps down, and is shown mirrored." : "",
            more));
  }

  private static Report named(Report report, InShaft<?> placed) {
    return report(report.kind(), report.command(), placed, report.blocks());
  }

  private static Report report(String kind, String command, InShaft<?> placed, List<Block> blocks) {
    return new Report(
        kind,
        command + " --notch '" + placed.notch().place().key() + "'",
        placed.input().titleBlock(),
        blocks,
        "");
  }
}
