package org.shaftbench.report.internal.json;

import java.util.List;
import java.util.function.Consumer;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.optimize.RepairRoom;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.report.internal.format.Terms;

/** A repair as JSON: the result of check or scf for the cut found, and {@code optimize}. */
public final class RepairJson {
  private final JsonOut json;
  private final RepairResult result;

  private RepairJson(JsonOut json, RepairResult result) {
    this.json = json;
    this.result = result;
  }

  /** The whole result. */
  public static void write(JsonOut json, RepairResult result) {
    CheckResult check = result.check();
    if (check == null) {
      ScfJson.write(json, result.scf());
    } else {
      CheckJson.write(json, check);
    }
    search(json, result);
  }

  /** The field {@code optimize}. */
  static void search(JsonOut json, RepairResult result) {
    json.object("optimize", new RepairJson(json, result)::fields);
  }

  private void fields() {
    RepairRoom room = result.room();
    json.put("shape", result.shape().key())
        .put("objective", result.objective().key())
        .length("minRadius", room.minRadius())
        .put("solves", result.solves())
        .put("tolerance", result.after().solution().factors().tolerance())
        .object(
            "repair",
            () ->
                json.length("depth", room.depth())
                    .length("length", room.length())
                    .length("faceDepth", room.faceDepth()))
        .put("gain", result.gain())
        .object("before", () -> state(result.before()))
        .object("after", () -> state(result.after()))
        .objects("pieces", result.contour().curves(), this::piece);
  }

  private void state(RepairResult.State state) {
    ScfJson.notch(json, "notch", state.notch());
    byLoad("kt", load -> json.put(Terms.lower(load), state.solution().factors().get(load).kt()));
    byLoad(
        "peakVonMises",
        load ->
            json.stress(
                Terms.lower(load),
                state.peak(load, true)
                    * json.units()
                        .toInternal(1, load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT)));
    json.length("faceFrom", state.faceFrom());
    Safety safety = state.safety();
    if (safety != null) {
      CheckJson.safety(json, safety);
    }
  }

  private void byLoad(String name, Consumer<Load> field) {
    json.object(name, () -> List.of(Load.values()).forEach(field));
  }

  private void piece(Curve curve) {
    if (curve instanceof Arc arc) {
      json.length("radius", arc.radius());
      point("centre", arc.centre());
    }
    point("start", curve.at(0));
    point("end", curve.at(1));
    json.put("endAngle", Math.toDegrees(new Point(1, 0).angleTo(curve.derivative(1))));
  }

  private void point(String name, Point point) {
    json.object(
        name, () -> json.length("x", point.x()).length("y", point.r() - result.room().start().r()));
  }
}
