package org.shaftbench.report.internal.json;

import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.internal.Quantity;

/** What a result for one notch of a shaft has beyond that of a notch alone. */
public final class InShaftJson {
  private InShaftJson() {}

  /** Where the notch lies, and how it stands in a shaft that was written. */
  public static void fields(JsonOut json, InShaft<?> placed) {
    NotchResult.Place place = placed.notch().place();
    json.length("at", place.at())
        .put("name", place.name())
        .put("place", "shaft." + place.key())
        .putIfPresent("label", place.label().isEmpty() ? null : place.label())
        .put("neighbours", placed.notch().neighbours().stream().map(Quantity::length).toList());
    CheckResult saved = placed.saved();
    if (saved != null) {
      json.object(
          "saved",
          () -> {
            ScfJson.notch(json, "notch", saved.scf().notch());
            CheckJson.safety(json.put("passed", saved.passed()), saved.safety());
          });
    }
  }
}
