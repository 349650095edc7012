package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.function.Supplier;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.format.Show;

/** The check and the sizing of a whole shaft. */
public final class ShaftContent {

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
    Block rest =
        shaft.rest(
            () -> Block.of(shaft.strengthAndStatics(), shaft.stiffness(), shaft.weakest(engine)),
            engine);
    return shaft.report("Shaft check", "check", Block.of(verdict, rest), verdict.sentence());
  }

  /** The sizes needed, and how the shaft stands as it is drawn. */
  public static Report size(ShaftSize size, Engine engine) {
    ShaftContent shaft = new ShaftContent(size.check());
    Block body =
        Block.of(
            Block.section("What the shaft needs", ShaftVerdict.needs(size)),
            ShaftVerdict.of("As drawn: ", size.check()),
            Block.section("Sizes", shaft.tables.needs(size)),
            shaft.rest(shaft::stiffness, engine));
    return shaft.report("Shaft sizing", "size", body, "");
  }

  private Report report(String kind, String command, Block body, String closing) {
    return new Report(kind, command, result.input().titleBlock(), List.of(body), closing);
  }

  /**
   * What follows the verdict: this and the remarks in a terminal, and a checker's order in a
   * report.
   */
  private Block rest(Supplier<Block> terminal, Engine engine) {
    return new Block.Group(
        detail ->
            detail == Detail.REPORT
                ? List.of(new ShaftReport(result).body(engine))
                : List.of(
                    terminal.get(),
                    Remarks.warnings(result.warnings()),
                    Remarks.assumed(result.assumed(), result.input().units())));
  }

  private Block strengthAndStatics() {
    return Block.of(
        Block.section(
            "Strength",
            tables.notches(),
            HubContent.joints(result),
            tables.worstCases(),
            tables.loadCases()),
        tables.advice(),
        MethodsContent.of(MethodsContent.TITLE + ", over the whole shaft", result.byMethod()),
        Block.section("Statics", tables.reactions(), tables.stations(result.governingDuty())));
  }

  private Block stiffness() {
    return Block.section("Stiffness and critical speeds", tables.stiffness(), tables.speeds());
  }

  private Block weakest(Engine engine) {
    NotchResult notch = result.governing();
    Show show = new Show(result.input().units());
    return Block.of(
        Block.section(
            "In detail: the " + notch.place().describe(show.units()),
            CheckVerdict.critical(notch.check()),
            Block.text(neighbours(notch, show).strip())),
        NotchContent.inShaft(notch.check(), notch.problem(), engine));
  }

  /** A sentence after a blank; empty for a notch that was solved alone. */
  static String neighbours(NotchResult notch, Show show) {
    String places = String.join(", ", notch.neighbours().stream().map(show::length).toList());
    return places.isEmpty() ? "" : " Its FE model holds its neighbours at " + places + ".";
  }
}
