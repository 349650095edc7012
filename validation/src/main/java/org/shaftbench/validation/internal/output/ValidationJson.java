package org.shaftbench.validation.internal.output;

import java.util.List;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.validation.internal.exact.Validation;

/** The validation as JSON. */
public final class ValidationJson {
  private ValidationJson() {}

  /** The whole result. */
  public static void write(JsonOut json, Validation validation) {
    json.put("passed", validation.passed())
        .put("tolerance", validation.tolerance())
        .objects(
            "cases",
            validation.comparisons(),
            row ->
                json.put("name", row.name())
                    .put("basis", row.basis())
                    .put("quantity", row.quantity())
                    .put("expected", row.expected())
                    .put("computed", row.computed())
                    .put("error", row.error())
                    .put("limit", row.limit())
                    .put("converged", row.converged())
                    .put("passed", row.passed()))
        .notes(List.of(), List.of());
  }
}
