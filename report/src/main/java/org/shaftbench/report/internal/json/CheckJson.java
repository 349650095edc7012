package org.shaftbench.report.internal.json;

import java.util.Map;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.SurfaceSafety;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.report.internal.format.Terms;

/** A section's check as JSON. */
public final class CheckJson {
  private CheckJson() {}

  /** The whole result. */
  public static void write(JsonOut json, CheckResult result) {
    ScfJson.title(json, result.input().titleBlock());
    fields(json, result);
    json.notes(result.warnings(), result.assumed());
  }

  /** The result without title and notes. */
  public static void fields(JsonOut json, CheckResult result) {
    Assessment assessment = result.assessment();
    json.put("passed", result.passed());
    safety(json, result.safety());
    json.object(
        "required",
        () ->
            json.put("fatigue", assessment.required().fatigue())
                .put("yield", assessment.required().againstYield()));
    json.put("governing", assessment.governing().key()).put("source", assessment.source());
    critical(json, result);
    ScfJson.fields(json, result.scf(), assessment.seat());
    proof(json, result.proof());
    json.putIfPresent("lifeHours", result.lifeHours());
    HistoryJson.fields(json, result);
    json.objects(
        "bySource",
        result.bySource(),
        other ->
            json.put("source", other.source())
                .put("safety", other.fatigue())
                .put("inRange", other.inRange()));
    byMethod(json, result);
    WorstCase worst = result.worstCase();
    if (worst != null) {
      json.object("worstCase", () -> worstCase(json, worst));
    }
    json.objects("advice", result.advice(), advice -> advice(json, advice));
  }

  /** The field {@code critical}, where the point that governs is known. */
  public static void critical(JsonOut json, CheckResult result) {
    SurfaceSafety surface = result.surface();
    if (surface != null) {
      SurfacePlace place = surface.critical();
      json.object(
          "critical",
          () ->
              json.length("x", place.x())
                  .length("diameter", place.diameter())
                  .put("surface", place.surface().key()));
    }
  }

  /** The field {@code byMethod}. A method that has no figure has a null safety, and is not met. */
  static void byMethod(JsonOut json, CheckResult result) {
    json.objects(
        "byMethod",
        result.byMethod(),
        other -> {
          Assessment found = other.assessment();
          json.put("method", other.method().key())
              .put("safety", found == null ? null : Double.valueOf(found.safety().fatigue()))
              .put("met", found != null && found.status() != Status.FAILS)
              .put("inRange", other.inRange())
              .put("beyond", other.beyond())
              .assumed(other.assumed());
        });
  }

  /** The field {@code safety}, with every factor that the method gives. */
  public static void safety(JsonOut json, Safety safety) {
    json.object(
        "safety",
        () -> {
          json.put("fatigue", safety.fatigue()).put("yield", safety.againstYield());
          safety.criteria().forEach((criterion, value) -> json.put(criterion.key(), value));
          json.putIfPresent("static", safety.staticSafety())
              .putIfPresent("fatigueUncapped", safety.fatigueUncapped())
              .putIfPresent("cracking", safety.cracking())
              .putIfPresent("slipping", safety.slipping());
        });
  }

  private static void proof(JsonOut json, Proof proof) {
    json.put("method", proof.traits().method().key());
    proof.diagram().settings().forEach(setting -> json.put(setting.getKey(), setting.getValue()));
    json.object(
        "strength",
        () ->
            json.stress("ultimate", proof.strengths().ultimate())
                .stress("yield", proof.strengths().yieldStrength()));
    byLoad(json, "kt", proof.kt());
    byLoad(json, "kf", proof.kf());
    stresses(json, proof.stress());
    json.stress("enduranceLimit", proof.enduranceLimit()).put("life", proof.life());
    Damage damage = proof.damage();
    if (damage != null) {
      json.put("damage", damage.sum())
          .put("allowedDamage", damage.allowed())
          .objects("blocks", damage.blocks(), block -> block(json, block));
    }
    json.object(
        "factors", () -> proof.steps().forEach(step -> json.put(step.key(), step.result())));
    json.objects("steps", proof.steps(), step -> step(json, step));
  }

  private static void byLoad(JsonOut json, String name, Map<Load, Double> factors) {
    json.object(name, () -> factors.forEach((load, value) -> json.put(Terms.lower(load), value)));
  }

  private static void stresses(JsonOut json, Stresses stress) {
    json.object(
        "stress",
        () ->
            json.stress("alternating", stress.alternating())
                .stress("mean", stress.mean())
                .stress("peak", stress.peak()));
  }

  private static void block(JsonOut json, Damage.Block block) {
    json.putIfPresent("name", block.name()).put("cycles", block.cycles());
    stresses(json, block.stresses());
    json.stress("reversedStress", block.stress())
        .put("life", block.life())
        .put("damage", block.damage())
        .put("share", block.share());
  }

  private static void step(JsonOut json, Step step) {
    json.put("key", step.key())
        .put("name", step.name())
        .put("symbol", step.symbol())
        .put("formula", step.formula())
        .put("inputs", step.values())
        .put("value", step.result())
        .put("unit", json.units().symbol(step.result().dimension()))
        .put("source", step.source());
  }

  private static void worstCase(JsonOut json, WorstCase worst) {
    ScfJson.notch(json, "notch", worst.notch());
    safety(json, worst.safety());
    json.put("passed", worst.passed());
  }

  private static void advice(JsonOut json, Advice advice) {
    Double length = advice.length();
    json.put("kind", advice.kind().key())
        .put("mends", advice.mends())
        .put("message", advice.message())
        .putIfPresent(advice.kind().key(), length == null ? null : Quantity.length(length))
        .putIfPresent("steels", advice.steels().isEmpty() ? null : advice.steels());
    Safety after = advice.safety();
    if (after != null) {
      safety(json, after);
    }
  }
}
