package org.shaftbench.report.internal.json;

import org.shaftbench.design.internal.size.SizeResult;

/** A sized section as JSON: its check, and how the diameter was found. */
public final class SizeJson {
  private SizeJson() {}

  /** The whole result. */
  public static void write(JsonOut json, SizeResult result) {
    CheckJson.write(json, result.check());
    json.object(
        "size",
        () -> {
          json.length("diameter", result.diameter())
              .put("hold", result.hold().key())
              .put("governing", result.governing().key())
              .objects("iterations", result.iterations(), trial -> trial(json, trial));
          SizeResult.Trial preferred = result.preferred();
          if (preferred != null) {
            json.object(
                "preferred",
                () -> {
                  trial(json, preferred);
                  ScfJson.notch(json, "notch", preferred.notch());
                });
          }
        });
  }

  private static void trial(JsonOut json, SizeResult.Trial trial) {
    CheckJson.safety(json.length("diameter", trial.diameter()), trial.safety());
    json.put("passed", trial.passed());
  }
}
