package org.shaftbench.report.internal.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.JsonText;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.check.SeatProof;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.format.Terms;

/** A notch's factors as JSON. */
public final class ScfJson {
  private ScfJson() {}

  /** The whole result. */
  public static void write(JsonOut json, ScfResult result) {
    title(json, result.input().titleBlock());
    fields(json, result);
    json.notes(result.warnings(), result.assumed());
  }

  /** The case's title, if it has one. */
  public static void title(JsonOut json, TitleBlock block) {
    json.putIfPresent("title", block.title());
  }

  /** A notch as a valid case would spell it. */
  public static void notch(JsonOut json, String name, Notch notch) {
    json.raw(name, JsonText.oneLine(NotchWriter.write(notch, json.units())));
  }

  /** The result without title and notes. */
  public static void fields(JsonOut json, ScfResult result) {
    fields(json, result, null);
  }

  /** The same in a check, which may have proven a hub's seat. */
  static void fields(JsonOut json, ScfResult result, @Nullable SeatProof seat) {
    notch(json, "notch", result.notch());
    json.length("nominalDiameter", result.notch().nominalDiameter());
    FeFactors fea = result.fea();
    if (fea != null && fea.loads().axial().inside() != null) {
      json.length("nominalBore", result.section().bore());
    }
    if (fea != null) {
      json.put("converged", fea.converged());
      fea(json, fea, result.section());
    }
    HubResult hub = result.hub();
    if (hub != null) {
      HubJson.write(json, hub, seat);
    }
    if (result.solid() != null) {
      SolidJson.fields(json, result.solid(), result.section());
    }
    json.objects("charts", result.charts(), chart -> chart(json, chart));
    ScfResult.SingleRadius single = result.singleRadius();
    if (single != null) {
      json.object(
          "singleRadius",
          () -> fea(json.length("radius", single.radius()), single.fea(), result.section()));
    }
    PerLoad<ScfResult.Tabulated> tabulated = result.tabulated();
    if (tabulated != null) {
      json.object("tabulated", () -> tabulated(json, tabulated));
    }
  }

  private static void fea(JsonOut json, FeFactors fea, Section section) {
    json.object(
        "fea",
        () -> {
          for (Load load : Load.values()) {
            Dimension kind = load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT;
            double nominal = section.unitVonMises(load) * json.units().toInternal(1, kind);
            json.object(Terms.lower(load), () -> factors(json, fea.get(load), nominal));
          }
        });
  }

  private static void factors(JsonOut json, LoadFactors factors, double nominal) {
    json.put("kt", factors.kt())
        .put("ktVonMises", factors.ktVonMises())
        .put("error", factors.error())
        .stress("nominalVonMises", nominal)
        .stress("peakVonMises", nominal * factors.ktVonMises())
        .put("gradient", factors.gradient(), Dimension.GRADIENT)
        .object("peak", () -> peak(json, factors.peak()));
    LoadFactors.Inside inside = factors.inside();
    if (inside != null) {
      json.object(
          "inside",
          () ->
              json.put("kt", inside.kt())
                  .put("ktVonMises", inside.ktVonMises())
                  .stress("peakVonMises", nominal * inside.ktVonMises())
                  .object("peak", () -> peak(json, inside.peak())));
    }
    LoadFactors.Bore bore = factors.bore();
    if (bore != null) {
      json.object(
          "bore",
          () ->
              json.put("kt", bore.kt()).put("ktVonMises", bore.ktVonMises()).length("x", bore.x()));
    }
  }

  private static void peak(JsonOut json, Peak peak) {
    json.length("x", peak.point().x())
        .length("diameter", 2 * peak.point().r())
        .put("angle", peak.slope());
  }

  private static void chart(JsonOut json, ChartComparison chart) {
    json.put("source", chart.source().key())
        .put("load", chart.load())
        .put("kt", chart.kt())
        .put("inRange", chart.inRange())
        .put("deviation", chart.deviation())
        .put("deviationVonMises", chart.deviationVonMises())
        .putIfPresent("outOfRange", chart.inRange() ? null : chart.outOfRange());
  }

  private static void tabulated(JsonOut json, PerLoad<ScfResult.Tabulated> factors) {
    for (Load load : List.of(Load.values())) {
      ScfResult.Tabulated listed = factors.get(load);
      String kind = listed.fatigueFactor() ? "kf" : "kt";
      json.object(
          Terms.lower(load), () -> json.put(kind, listed.factor()).put("source", listed.source()));
    }
  }
}
