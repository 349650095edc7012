package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.figure.ShaftFigures.Kind;
import org.shaftbench.report.internal.format.Show;

/**
 * A shaft's check in the order in which a checker reads it, with nothing that does not bear on it.
 */
final class ShaftReport {
  /** Beyond so many load cases, only the one that governs has its stations listed. */
  private static final int LISTED_CASES = 6;

  private static final int DIAGRAM_HEIGHT = 150;

  private final ShaftResult result;
  private final ShaftTables tables;
  private final ShaftFigures figures;
  private final Show show;

  ShaftReport(ShaftResult result) {
    this.result = result;
    tables = new ShaftTables(result);
    figures = new ShaftFigures(result, result.governingDuty());
    show = ShaftFigures.show(result);
  }

  /** All that follows the verdict. */
  Block body(Engine engine) {
    return Block.of(
        Block.section(
            "Strength",
            utilisation(),
            tables.notable(),
            HubContent.joints(result),
            tables.worstCases(),
            result.duties().size() > 1 ? tables.loadCases() : Block.of(),
            MethodsContent.of(MethodsContent.TITLE + ", over the whole shaft", result.byMethod()),
            tables.advice()),
        Remarks.warnings(result.warnings()),
        Block.section(
            "Inputs",
            new InputTables(result).all(),
            Remarks.assumed(result.assumed(), show.units())),
        statics(),
        stiffness(),
        Block.of(detailed().stream().map(notch -> inFull(notch, engine)).toList()),
        Block.of(missing()));
  }

  /** The notches that the case names; else the weakest, and all that do not pass. */
  private List<NotchResult> detailed() {
    List<String> labels = result.input().titleBlock().report().detail();
    if (labels == null) {
      return result.notches().stream()
          .filter(notch -> isWeakest(notch) || !notch.passed())
          .toList();
    }
    Set<NotchResult.Place> named =
        labels.stream()
            .flatMap(label -> named(label).stream())
            .map(NotchResult::place)
            .collect(Collectors.toSet());
    return result.notches().stream().filter(notch -> named.contains(notch.place())).toList();
  }

  private boolean isWeakest(NotchResult notch) {
    return notch.place().equals(result.governing().place());
  }

  /** A label stands for its notches, and for a plain section only where it has none. */
  private List<NotchResult> named(String label) {
    List<NotchResult> all =
        result.notches().stream()
            .filter(notch -> notch.place().label().equalsIgnoreCase(label))
            .toList();
    return all.stream().allMatch(NotchResult::isPlain)
        ? all.stream().limit(1).toList()
        : all.stream().filter(notch -> !notch.isPlain()).toList();
  }

  private List<Block> missing() {
    return Objects.requireNonNullElse(
            result.input().titleBlock().report().detail(), List.<String>of())
        .stream()
        .filter(label -> named(label).isEmpty())
        .map(
            label ->
                Block.note("“" + label + "” was asked for in full, but has no notch of its own."))
        .toList();
  }

  private Block statics() {
    DutyResult governing = result.governingDuty();
    List<Block> blocks = new ArrayList<>(List.of(tables.reactions()));
    figures
        .nonZero(Kind.SHEAR, Kind.MOMENT, Kind.TORQUE, Kind.AXIAL_FORCE)
        .forEach(kind -> blocks.add(diagram(kind)));
    (result.duties().size() <= LISTED_CASES ? result.duties() : List.of(governing))
        .forEach(duty -> blocks.add(tables.stations(duty)));
    return new Block.Section("Statics", blocks);
  }

  private Block stiffness() {
    boolean slopes = result.limits().stream().anyMatch(limit -> limit.kind() == Bend.SLOPE);
    return Block.section(
        "Stiffness and critical speeds",
        diagram(Kind.DEFLECTION),
        slopes ? diagram(Kind.SLOPE) : Block.of(),
        tables.stiffness(),
        ShaftTables.nearCritical(result)
            ? tables.speeds()
            : Block.text(
                "The first critical speed, "
                    + show.quantity(result.criticalSpeeds().get(0), Dimension.SPEED)
                    + ", is far above the running speed."));
  }

  private Block diagram(Kind kind) {
    return new Block.Picture(
        () -> figures.diagram(kind),
        DIAGRAM_HEIGHT,
        kind.words() + ShaftTables.under(result.governingDuty()) + ".");
  }

  private Block utilisation() {
    return new Block.Picture(
        () -> figures.stacked(List.of(Kind.UTILISATION)),
        ShaftFigures.height(1),
        "The required safety over the actual one, along the shaft. The numbers are the ranks in the table; a filled bearing locates.");
  }

  /** The loads on a notch's section; a history's are counted further on. */
  static Block loads(CheckResult check, Show show) {
    Duty duty = check.input().requireDuty();
    return duty instanceof History ? Block.of() : DutyWords.computed(duty, show);
  }

  private Block inFull(NotchResult notch, Engine engine) {
    CheckResult check = notch.check();
    Block.Verdict verdict = CheckVerdict.of(notch.overall());
    String surface = NotchInputs.surface(notch);
    return Block.section(
        "In detail: the " + notch.place().describe(show.units()),
        new Block.Verdict(verdict.tone(), verdict.headline(), verdict.rest(), List.of(), List.of()),
        Block.text(
            new NotchInputs(result, new ShaftCells(show)).shape(notch)
                + (surface.isEmpty() ? "." : "; " + surface + ".")
                + ShaftContent.neighbours(notch, show)),
        CheckVerdict.critical(check),
        loads(check, show),
        NotchContent.inShaft(check, notch.problem(), engine));
  }
}
