package org.shaftbench.cli.internal;

import java.util.List;
import org.shaftbench.report.internal.json.JsonOut;

/** The JSON that stands in for the result of a case that was refused or failed. */
final class ErrorLine {
  private ErrorLine() {}

  static void write(JsonOut json, Failure failure) {
    json.put("error", failure.message())
        .put("place", failure.place())
        .put("status", failure.status())
        .notes(List.of(), List.of());
  }
}
