package org.shaftbench.report.internal.json;

import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.optimize.EqualSafety;
import org.shaftbench.design.internal.optimize.FilletDrawing;
import org.shaftbench.design.internal.optimize.FilletDrawing.Piece;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.Room;
import org.shaftbench.design.internal.optimize.Variant;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.content.FilletLabel;
import org.shaftbench.report.internal.format.Terms;

/**
 * An optimisation as JSON: the result of check or scf for the fillet found, and {@code optimize}.
 */
public final class OptimizeJson {
  private final JsonOut json;
  private final OptimizeResult result;

  private OptimizeJson(JsonOut json, OptimizeResult result) {
    this.json = json;
    this.result = result;
  }

  /** The whole result. */
  public static void write(JsonOut json, OptimizeResult result) {
    CheckResult check = result.check();
    if (check == null) {
      ScfJson.write(json, result.scf());
    } else {
      CheckJson.write(json, check);
    }
    search(json, result);
  }

  /** The field {@code optimize}. */
  static void search(JsonOut json, OptimizeResult result) {
    json.object("optimize", new OptimizeJson(json, result)::fields);
  }

  private void fields() {
    Room room = result.room();
    json.put("shape", result.shape().key())
        .put("objective", result.objective().key())
        .length("length", room.length())
        .length("height", room.height())
        .length("minRadius", room.minRadius())
        .put("solves", result.solves())
        .put("tolerance", result.best().factors().tolerance())
        .object("drawing", () -> drawing(result.drawing()))
        .object(
            "largestRadius",
            () -> rival(result.largestRadius()).length("radius", room.largestRadius()))
        .object("own", () -> rival(result.own()).put("fits", result.ownFits()))
        .object(
            "machining",
            () ->
                variant(result.machining().worst())
                    .length("radiusError", result.machining().radiusError())
                    .put("loss", result.machiningLoss()));
    EqualSafety equal = result.equalSafety();
    if (equal != null) {
      json.object("equalSafety", () -> equalSafety(equal));
    }
  }

  private void drawing(FilletDrawing drawing) {
    json.length("length", drawing.length())
        .length("height", drawing.height())
        .objects("pieces", drawing.pieces(), this::piece);
  }

  private void piece(Piece piece) {
    if (FilletLabel.of(result.notch().fillet(), json.units()).elliptic()) {
      json.length("axial", piece.axialRadius()).length("radial", piece.radialRadius());
    } else {
      json.length("radius", piece.axialRadius());
    }
    point("centre", piece.centre());
    point("start", piece.start());
    point("end", piece.end());
    json.put("endAngle", piece.endSlope());
  }

  private void point(String name, Point point) {
    json.object(name, () -> json.length("x", point.x()).length("y", point.r()));
  }

  private JsonOut rival(Variant other) {
    return variant(other).put("gain", result.gainOver(other));
  }

  private JsonOut variant(Variant variant) {
    ScfJson.notch(json, "notch", variant.notch());
    json.object(
        "kt",
        () -> {
          for (Load load : Load.values()) {
            json.put(Terms.lower(load), variant.factors().get(load).kt());
          }
        });
    if (variant.safety() != null) {
      json.object("safety", () -> json.put("fatigue", variant.safety()));
    }
    return json;
  }

  private void equalSafety(EqualSafety equal) {
    json.length("smallDiameter", equal.notch().smallDiameter())
        .put("scale", equal.scale())
        .put("massSaved", equal.massSaved());
    ScfJson.notch(json, "notch", equal.notch());
    Safety safety = equal.safety();
    if (safety != null) {
      CheckJson.safety(json, safety);
    }
  }
}
