package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.figure.ShaftFigures.Kind;
import org.shaftbench.report.internal.format.Show;

/** The check and the sizing of a whole shaft. */
public final class ShaftContent {
  /** Beyond so many load cases, only the one that governs is drawn. */
  private static final int DRAWN_CASES = 6;

  private final ShaftResult result;
  private final ShaftTables tables;

  private ShaftContent(ShaftResult result) {
    this.result = result;
    this.tables = new ShaftTables(result);
  }

  /** The check, with the calculation of the notch that governs. */
  public static Report check(ShaftResult result, Engine engine) {
    ShaftContent shaft = new ShaftContent(result);
    Block.Verdict verdict = ShaftVerdict.of(result);
    Block body =
        Block.of(verdict, shaft.strengthAndStatics(), shaft.stiffness(), shaft.weakest(engine));
    return shaft.report("Shaft check", "check", body, verdict.sentence());
  }

  /** The sizes needed, and how the shaft stands as it is drawn. */
  public static Report size(ShaftSize size, Engine engine) {
    ShaftContent shaft = new ShaftContent(size.check());
    Block body =
        Block.of(
            Block.section("What the shaft needs", ShaftVerdict.needs(size)),
            ShaftVerdict.of("As drawn: ", size.check()),
            Block.section("Sizes", shaft.tables.needs(size)),
            Block.from(Detail.REPORT, shaft::strengthAndStatics),
            shaft.stiffness(),
            Block.from(Detail.REPORT, () -> shaft.weakest(engine)));
    return shaft.report("Shaft sizing", "size", body, "");
  }

  private Report report(String kind, String command, Block body, String closing) {
    Block assumed = Remarks.assumed(result.assumed(), result.input().units());
    List<Block> blocks = List.of(body, Remarks.warnings(result.warnings()), assumed);
    return new Report(kind, command, result.input().titleBlock(), blocks, closing);
  }

  private Block strengthAndStatics() {
    String caption =
        "The required safety over the actual one, along the shaft. The numbers are the ranks in the"
            + " table; a filled bearing is the locating one.";
    Block utilisation = diagrams(result.governingDuty(), caption, Kind.UTILISATION);
    List<Block> statics = new ArrayList<>(List.of(tables.reactions()));
    for (int i = 0; i < result.duties().size(); i++) {
      DutyResult duty = result.duties().get(i);
      if (i == result.governing().worstDuty()) {
        statics.add(carried(duty));
      } else if (result.duties().size() <= DRAWN_CASES) {
        statics.add(Block.from(Detail.REPORT, () -> carried(duty)));
      }
    }
    return Block.of(
        Block.section(
            "Strength", utilisation, tables.notches(), tables.worstCases(), tables.loadCases()),
        tables.advice(),
        MethodsContent.of(
            MethodsContent.TITLE + ", at the weakest notch", result.governing().check()),
        Block.from(Detail.REPORT, this::inputs),
        new Block.Section("Statics", statics));
  }

  private Block inputs() {
    return Block.section(
        "Inputs", new InputTables(result).all(), CaseInputs.materialAndMethod(result.input()));
  }

  private Block carried(DutyResult duty) {
    String caption = "What the shaft carries" + ShaftTables.under(duty) + ".";
    return Block.of(
        diagrams(duty, caption, Kind.SHEAR, Kind.MOMENT, Kind.TORQUE, Kind.AXIAL_FORCE),
        tables.stations(duty));
  }

  private Block stiffness() {
    DutyResult duty = result.governingDuty();
    String caption = "The deformed shaft" + ShaftTables.under(duty) + ".";
    Block shape = diagrams(duty, caption, Kind.DEFLECTION, Kind.SLOPE, Kind.TWIST);
    return Block.section(
        "Stiffness and critical speeds", shape, tables.stiffness(), tables.speeds());
  }

  /** The drawing over those of the diagrams that are not zero. */
  private Block diagrams(DutyResult duty, String caption, Kind... wanted) {
    return Block.from(
        Detail.REPORT,
        () -> {
          ShaftFigures figures = new ShaftFigures(result, duty);
          List<Kind> kinds = figures.nonZero(wanted);
          return new Block.Picture(
              () -> figures.stacked(kinds), ShaftFigures.height(kinds.size()), caption);
        });
  }

  private Block weakest(Engine engine) {
    NotchResult notch = result.governing();
    Show show = new Show(result.input().units());
    String neighbours = String.join(", ", notch.neighbours().stream().map(show::length).toList());

    String model = "Its FE model holds its neighbours at " + neighbours + ".";
    return Block.of(
        Block.section(
            "In detail: the " + notch.place().describe(show.units()),
            Block.from(
                Detail.REPORT,
                () -> Block.text(NotchWords.describe(show.units(), notch.notch()) + ".")),
            CheckVerdict.critical(notch.check()),
            Block.text(neighbours.isEmpty() ? "" : model)),
        NotchContent.inShaft(notch.check(), notch.problem(), engine));
  }
}
