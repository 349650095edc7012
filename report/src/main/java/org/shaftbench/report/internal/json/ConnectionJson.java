package org.shaftbench.report.internal.json;

import java.util.List;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.analytic.internal.connection.Zone;

/** Keys, pins, setscrews, rings and fits as JSON. */
public final class ConnectionJson {
  private ConnectionJson() {}

  /** A field for each line. */
  public static void write(JsonOut json, Connection sheet) {
    sheet.steps().forEach(step -> json.put(step.key(), step.result()));
    sheet.labels().forEach(json::put);
    json.notes(sheet.notes().warnings(), sheet.notes().assumed());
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
