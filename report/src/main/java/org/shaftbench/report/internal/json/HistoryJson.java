package org.shaftbench.report.internal.json;

import java.util.Objects;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.Recording;
import org.shaftbench.report.internal.format.Terms;

/** What was counted in a section's history, as JSON. */
final class HistoryJson {
  private HistoryJson() {}

  /** The fields {@code history} and {@code byLoad}; none for any other duty. */
  static void fields(JsonOut json, CheckResult result) {
    if (result.input().duty() instanceof History history) {
      json.objects("history", history.parts(), part -> record(json, part));
      json.objects(
          "byLoad",
          Objects.requireNonNull(result.proof().damage()).byLoad(),
          one ->
              json.put("load", Terms.lower(one.load()))
                  .put("utilisation", one.utilisation())
                  .put("damage", one.damage().sum())
                  .put("share", one.share()));
    }
  }

  private static void record(JsonOut json, History.Part part) {
    Recording recording = part.source().signals().recording();
    json.put("file", part.source().file())
        .put("rows", recording.rows())
        .put("seconds", recording.duration())
        .putIfPresent("hours", part.source().hours())
        .put("turns", part.count().turns());
    json.objects(
        "loads",
        Terms.LOADS.stream().filter(load -> part.extremes(load).largest() > 0).toList(),
        load -> {
          Dimension dimension = load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT;
          CycleCount.Cycles cycles = part.count().of(load, 0);
          json.put("load", Terms.lower(load))
              .put("min", dimension.of(part.extremes(load).min()))
              .put("max", dimension.of(part.extremes(load).max()))
              .put("largestRange", dimension.of(cycles.largestRange() * part.factors().get(load)))
              .put("wholeCycles", Math.round(cycles.whole()))
              .put("halfCycles", cycles.halves());
        });
  }
}
