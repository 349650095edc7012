package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.stream.Collectors;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.analytic.internal.connection.Zone;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** Keys, pins, setscrews, rings and fits. */
public final class ConnectionContent {
  private ConnectionContent() {}

  /** A calculation, line by line. */
  public static Block of(Connection sheet, UnitSystem units) {
    Show show = new Show(units);
    Table table = new Table("", "llrll");
    for (Step step : sheet.steps()) {
      double value = step.result().value();
      Dimension dimension = step.result().dimension();
      String number =
          step.formula().isEmpty() ? show.bare(value, dimension, 6) : show.number(value, dimension);
      table.row(step.name(), step.symbol(), number, show.unit(dimension), step.formula());
    }
    sheet.labels().forEach((key, text) -> table.row(Terms.capital(key), "", text));
    return Block.of(
        Block.line(sheet.title() + " (" + sheet.source() + ")"),
        table,
        Remarks.warnings(sheet.notes().warnings()),
        Remarks.assumed(sheet.notes().assumed(), units));
  }

  /** The limits of one zone, or of a fit's two. */
  public static Block of(List<Zone> zones, UnitSystem units) {
    Table table = new Table("", "lrrrr", "", "Smallest", "Largest", "Lower", "Upper");
    for (Zone zone : zones) {
      table.row(
          (zone.isHole() ? "Hole " : "Shaft ") + zone.name(),
          limit(zone.min(), units),
          limit(zone.max(), units),
          (zone.lower() > 0 ? "+" : "") + limit(zone.lower(), units),
          (zone.upper() > 0 ? "+" : "") + limit(zone.upper(), units));
    }
    String names = zones.stream().map(Zone::name).collect(Collectors.joining("/"));
    return Block.of(
        Block.line(new Show(units).length(zones.get(0).size()) + " " + names + " (ISO 286)"),
        table,
        Block.text(zones.size() == 2 ? play(new Fit(zones.get(0), zones.get(1)), units) : ""));
  }

  private static String play(Fit fit, UnitSystem units) {
    String least = limit(Math.abs(fit.minClearance()), units);
    String most = limit(Math.abs(fit.maxClearance()), units);
    String play =
        switch (fit.kind()) {
          case "clearance" -> "A clearance of " + least + " to " + most;
          case "interference" -> "An interference of " + most + " to " + least;
          default -> "From an interference of " + least + " to a clearance of " + most;
        };
    String name = fit.preferredName().map(words -> ": the preferred " + words + " fit").orElse("");
    return play + " " + units.symbol(Dimension.LENGTH) + name + ".";
  }

  private static String limit(double mm, UnitSystem units) {
    // Half a tolerance may end in half a micrometre.
    int metric = Math.abs(Math.IEEEremainder(mm * 1000, 1)) > 0.01 ? 4 : 3;
    return Numbers.fixed(
        units.fromInternal(mm, Dimension.LENGTH), units == UnitSystem.SI ? metric : 5);
  }
}
