package org.shaftbench.report.internal.json;

import java.util.List;
import java.util.Objects;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.design.internal.batch.DrawingScf;
import org.shaftbench.model.internal.Quantity;

/** An imported shaft, and the factors of its notches, as JSON. */
public final class ImportJson {
  private ImportJson() {}

  /** The shaft as its case spells it, and what the case lacks. */
  public static void write(JsonOut json, ImportedShaft shaft) {
    json.raw(
        "shaft",
        Objects.requireNonNull(shaft.document().without("shaft.note").get("shaft")).display());
    json.objects(
        "leftOut",
        shaft.leftOut(),
        thing ->
            json.put("kind", thing.kind())
                .length("from", thing.from())
                .length("to", thing.to())
                .put("what", thing.what()));
    json.objects(
        "sharpCorners",
        shaft.sharpCorners(),
        corner ->
            json.put("place", corner.place())
                .length("at", corner.at())
                .length("diameter", corner.diameter()));
    json.notes(shaft.allWarnings(), List.of());
  }

  /** Each notch's factors, then the shaft. */
  public static void write(JsonOut json, DrawingScf result) {
    json.objects(
        "notches",
        result.notches(),
        notch -> {
          json.length("at", notch.at())
              .put("place", "shaft." + notch.place())
              .put("neighbours", notch.neighbours().stream().map(Quantity::length).toList());
          ScfJson.fields(json, notch.factors());
          json.notes(notch.factors().warnings(), notch.factors().assumed());
        });
    write(json, result.shaft());
  }
}
