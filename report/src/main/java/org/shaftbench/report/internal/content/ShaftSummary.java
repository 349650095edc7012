package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.function.DoubleFunction;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Reaction;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** A shaft's results beside its strength, in tables that fit a narrow column. */
public final class ShaftSummary {
  private final ShaftResult result;
  private final Show show;
  private final ShaftCells cells;

  private ShaftSummary(ShaftResult result) {
    this.result = result;
    show = ShaftFigures.show(result);
    cells = new ShaftCells(show);
  }

  /** Only what bears on this shaft. */
  public static Block of(ShaftResult result) {
    ShaftSummary summary = new ShaftSummary(result);
    ShaftTables tables = new ShaftTables(result);
    boolean nearCritical = !result.speeds().isEmpty() && ShaftTables.nearCritical(result);
    return Block.of(
        tables.worstCases().columns(1, 2, 3),
        result.duties().size() > 1 ? tables.loadCases().columns(0, 3, 4, 5) : Block.of(),
        summary.stiffness(),
        summary.bearings(),
        Block.of(result.notches().stream().map(summary::fit).toList()),
        nearCritical ? tables.speeds().columns(0, 1, 2, 3) : Block.of(),
        result.speeds().isEmpty() ? summary.firstSpeed() : Block.of(),
        MethodsContent.brief("The shaft by each method", result.byMethod()),
        Block.note(
            "The shaft weighs " + summary.show.quantity(result.mass(), Dimension.MASS) + "."));
  }

  private Block firstSpeed() {
    return Block.note(
        "The first critical speed is "
            + show.quantity(result.criticalSpeeds().get(0), Dimension.SPEED)
            + ".");
  }

  private Table stiffness() {
    Table table = new Table("Stiffness", "lrrr", "Limit on", "Value", "Allowed", "Used");
    for (StiffnessLimit limit : result.limits()) {
      boolean slope = limit.kind() == Bend.SLOPE;
      DoubleFunction<String> number =
          value -> slope ? Numbers.fixed(value, 6) : show.number(value, Dimension.LENGTH);
      table.row(
          Phrase.of(slope ? "Slope [rad]" : show.head("Deflection", Dimension.LENGTH))
              .aside(limit.part() + " at " + cells.length(limit.at())),
          number.apply(limit.value()),
          number.apply(limit.allowed()),
          Phrase.of(Show.percent(limit.utilisation()))
              .tone(limit.passed() ? Tone.PLAIN : Tone.BAD));
    }
    return table;
  }

  /** A row for each bearing and load case; the report has the components. */
  private Table bearings() {
    Table table =
        new Table(
            "Loads on the bearings",
            "lrrr",
            "Bearing",
            show.head("Radial", Dimension.FORCE),
            show.head("Axial", Dimension.FORCE),
            show.head("M", Dimension.MOMENT));
    for (int i = 0; i < result.shaft().bearings().size(); i++) {
      String label = result.shaft().labels().of("bearings", i);
      for (DutyResult duty : result.duties()) {
        Reaction reaction = duty.diagrams().reactions().get(i);
        table.row(
            Phrase.of(label.isEmpty() ? "At x = " + cells.length(reaction.at()) : label)
                .aside(result.duties().size() > 1 ? duty.duty().name() : ""),
            show.number(reaction.radial().magnitude(), Dimension.FORCE),
            unlessZero(reaction.fx().largest(), Dimension.FORCE),
            unlessZero(
                Math.hypot(reaction.my().largest(), reaction.mz().largest()), Dimension.MOMENT));
      }
    }
    return table;
  }

  private String unlessZero(double value, Dimension dimension) {
    return value == 0 ? "" : show.number(value, dimension);
  }

  /** The report's row for a hub's fit, turned upright. */
  private Block fit(NotchResult notch) {
    if (notch.joint() == null) {
      return Block.of();
    }
    Table wide = HubContent.joints(result, List.of(notch));
    Table table = new Table(Terms.capital(notch.place().describe(show.units())), "lr");
    for (int column = 2; column < wide.width(); column++) {
      table.row(wide.heads().get(column), wide.rows().get(0).get(column));
    }
    return table.note(wide.note());
  }
}
