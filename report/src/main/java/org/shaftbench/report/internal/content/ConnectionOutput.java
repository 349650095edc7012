package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.analytic.internal.connection.Zone;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TextPage;
import org.shaftbench.report.internal.text.TextTable;

/** Keys, pins, setscrews, rings and fits, as text and as JSON. */
public final class ConnectionOutput {
  private ConnectionOutput() {}

  /** A calculation, line by line. */
  public static void write(TextPage page, Connection sheet) {
    page.line(sheet.title() + " (" + sheet.source() + ")").blank();
    TextTable table = new TextTable("llrll");
    for (Step step : sheet.steps()) {
      Quantity value = step.result();
      double shown = page.units().fromInternal(value.value(), value.dimension());
      String number =
          step.formula().isEmpty()
              ? Numbers.significant(shown, 6)
              : page.number(value.value(), value.dimension());
      table.row(step.name(), step.symbol(), number, page.unit(value.dimension()), step.formula());
    }
    sheet.labels().forEach((key, text) -> table.row(Show.capital(key), "", text));
    page.table(table).warnings(sheet.notes().warnings()).assumed(sheet.notes().assumed());
  }

  /** A field for each line. */
  public static void write(JsonOut json, Connection sheet) {
    sheet.steps().forEach(step -> json.put(step.key(), step.result()));
    sheet.labels().forEach(json::put);
    json.notes(sheet.notes().warnings(), sheet.notes().assumed());
  }

  /** The limits of one zone, or of a fit's two. */
  public static void write(TextPage page, List<Zone> zones) {
    int decimals = page.units() == UnitSystem.SI ? 3 : 5;
    DoubleFunction<String> shown =
        mm -> {
          // Half a tolerance may end in half a micrometre.
          boolean half = decimals == 3 && Math.abs(Math.IEEEremainder(mm * 1000, 1)) > 0.01;
          return Numbers.fixed(
              page.units().fromInternal(mm, Dimension.LENGTH), decimals + (half ? 1 : 0));
        };
    DoubleFunction<String> signed = mm -> (mm > 0 ? "+" : "") + shown.apply(mm);
    String names = zones.stream().map(Zone::name).collect(Collectors.joining("/"));
    page.line(page.length(zones.get(0).size()) + " " + names + " (ISO 286)").blank();
    TextTable table = new TextTable("lrrrr").row("", "Smallest", "Largest", "Lower", "Upper");
    for (Zone zone : zones) {
      table.row(
          (zone.isHole() ? "Hole " : "Shaft ") + zone.name(),
          shown.apply(zone.min()),
          shown.apply(zone.max()),
          signed.apply(zone.lower()),
          signed.apply(zone.upper()));
    }
    page.table(table);
    if (zones.size() == 2) {
      Fit fit = new Fit(zones.get(0), zones.get(1));
      String least = shown.apply(Math.abs(fit.minClearance()));
      String most = shown.apply(Math.abs(fit.maxClearance()));
      String play =
          switch (fit.kind()) {
            case "clearance" -> "A clearance of " + least + " to " + most;
            case "interference" -> "An interference of " + most + " to " + least;
            default -> "From an interference of " + least + " to a clearance of " + most;
          };
      String name =
          fit.preferredName().map(words -> ": the preferred " + words + " fit").orElse("");
      page.blank().paragraph(play + " " + page.unit(Dimension.LENGTH) + name + ".");
    }
  }

  /** The fields {@code hole} and {@code shaft}, and for a fit its clearance. */
  public static void write(JsonOut json, List<Zone> zones) {
    json.length("size", zones.get(0).size());
    for (Zone zone : zones) {
      json.object(
          zone.isHole() ? "hole" : "shaft",
          () ->
              json.put("zone", zone.name())
                  .length("min", zone.min())
                  .length("max", zone.max())
                  .length("lowerDeviation", zone.lower())
                  .length("upperDeviation", zone.upper()));
    }
    if (zones.size() == 2) {
      Fit fit = new Fit(zones.get(0), zones.get(1));
      json.put("kind", fit.kind()).putIfPresent("preferred", fit.preferredName().orElse(null));
      json.object(
          "clearance",
          () -> json.length("min", fit.minClearance()).length("max", fit.maxClearance()));
    }
    json.notes(List.of(), List.of());
  }
}
