package org.shaftbench.design.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.CaseBuilder;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.model.internal.option.ShigleyOptions;

/** The same section by every fatigue method, each held to its own requirement. */
public final class MethodComparison {
  /** The code of the warning that the methods come to different verdicts. */
  public static final String DISAGREE = "methods-disagree";

  /** The warnings that put a section outside a method's range. */
  private static final Set<String> OUT_OF_RANGE =
      Set.of(
          "size-factor-range",
          "sensitivity-range",
          "temperature-range",
          "din743-size-range",
          "support-range",
          "cycles-range",
          "own-strengths",
          "table-out-of-range");

  /** How the keys start whose defaults are no setting of a method. */
  private static final Set<String> SHARED =
      Set.of(
          "scf.source",
          "fatigue.method",
          "loads.",
          "notch.hub.",
          "shaft.features",
          "material.poisson",
          "material.youngsModulus");

  /** Above this, in °C, a method without a factor for temperature does not hold. */
  private static final double WARM = 100;

  /** The Rz, in µm, that stands for a finish; and the roughest that still counts as machined. */
  private static final double GROUND = 3.2;

  private static final double MACHINED = 12.5;
  private static final double ROUGH_MACHINED = 50;
  private static final double SKIN = 200;

  private MethodComparison() {}

  /** In the order of the methods, on the factors of the case's own source, with no solve. */
  public static List<MethodResult> of(Case input, FactorSource source, Assessment own) {
    return Stream.of(Method.values())
        .map(
            method ->
                method == input.fatigue().methodOrDefault()
                    ? result(method, own, List.of(), new ArrayList<>())
                    : other(input, method, source))
        .toList();
  }

  /** The check with each method's lowest safeties over several comparisons, in place of its own. */
  public static CheckResult lowest(CheckResult check, List<List<MethodResult>> all) {
    List<MethodResult> lowest =
        IntStream.range(0, check.byMethod().size())
            .mapToObj(i -> lowest(all.stream().map(one -> one.get(i)).toList()))
            .toList();
    Notes notes = new Notes(check.input().units());
    notes.addAll(
        check.warnings().stream().filter(one -> !one.code().equals(DISAGREE)).toList(), List.of());
    warnIfSplit(check.input(), lowest, notes);
    return new CheckResult(
        check.scf(),
        check.assessment(),
        check.surface(),
        check.bySource(),
        lowest,
        check.worstCase(),
        check.advice(),
        notes.warnings(),
        check.assumed());
  }

  /** A method has a figure, and is in range, only if that is so at every section. */
  private static MethodResult lowest(List<MethodResult> all) {
    List<Assessment> found =
        all.stream().map(MethodResult::assessment).filter(Objects::nonNull).toList();
    if (found.size() < all.size()) {
      return all.stream().filter(one -> one.assessment() == null).findFirst().orElseThrow();
    }
    Assessment weakest = Collections.min(found, Comparator.comparingDouble(Assessment::margin));
    MethodResult there = all.get(found.indexOf(weakest));
    Safety safety = Safety.lowest(found.stream().map(Assessment::safety).toList());
    return new MethodResult(
        there.method(),
        weakest.with(weakest.proof().with(safety, weakest.proof().damage())),
        Stream.concat(Stream.of(there), all.stream())
            .filter(one -> !one.inRange())
            .findFirst()
            .orElse(there)
            .beyond(),
        there.assumed());
  }

  /**
   * Warns of each method that would give another verdict than the case's own, unless that is only
   * because it requires another safety.
   */
  static void warnIfSplit(Case input, List<MethodResult> results, Notes notes) {
    MethodResult used =
        results.stream()
            .filter(one -> one.method() == input.fatigue().methodOrDefault())
            .findFirst()
            .orElse(null);
    Assessment own = used == null ? null : used.assessment();
    if (used == null || own == null) {
      return;
    }
    boolean met = own.required().metBy(own.safety());
    StringJoiner others = new StringJoiner(" and by ");
    for (MethodResult result : results) {
      Assessment found = result.assessment();
      if (found != null
          && found.required().metBy(found.safety()) != met
          && own.required().metBy(found.safety()) != met) {
        others.add(figures(result, found, met ? found.governing() : own.governing()));
      }
    }
    if (others.length() > 0) {
      notes.warn(
          DISAGREE,
          "The methods disagree. The design is {} by {}, but {} by {}.",
          met ? "safe enough" : "too weak",
          figures(used, own, own.governing()),
          met ? "too weak" : "safe enough",
          others.toString());
    }
  }

  private static String figures(MethodResult result, Assessment found, Requirement.Kind kind) {
    Requirement.Kind shown = Double.isFinite(kind.of(found.safety())) ? kind : found.governing();
    double safety = shown.of(found.safety());
    return found.proof().traits().title()
        + " ("
        + shown.key()
        + " safety "
        + (Double.isFinite(safety) ? Numbers.significant(safety, 3) : "infinite")
        + ", "
        + Numbers.significant(found.required().of(shown), 3)
        + " required"
        + (result.inRange() ? ")" : "; outside its range)");
  }

  private static MethodResult other(Case input, Method method, FactorSource source) {
    Traits traits = FatigueMethods.of(method).traits();
    FatigueOptions options = input.fatigue().withMethod(method).withShigley(ShigleyOptions.NONE);
    CaseBuilder variant = input.toBuilder();
    List<Assumption> surface = new ArrayList<>();
    Double rz = options.din().rz();
    if (traits.treatments().contains("rz") && rz == null && options.own().snCurve() == null) {
      double standIn = roughness(input.finishOrUsual());
      options = options.withDin(options.din().withRz(standIn));
      surface.add(new Assumption("fatigue.rz", standIn));
    } else if (traits.treatments().contains("finish") && input.finish() == null && rz != null) {
      Finish standIn =
          rz <= GROUND ? Finish.GROUND : rz <= ROUGH_MACHINED ? Finish.MACHINED : Finish.HOT_ROLLED;
      variant.finish(standIn);
      surface.add(new Assumption("finish", standIn.key()));
    }
    passedOver(input.fatigue().shigley())
        .forEach(key -> surface.add(new Assumption("fatigue." + key, "not applied")));
    List<String> beyond = new ArrayList<>();
    Double temperature = input.fatigue().shigley().temperature();
    if (temperature != null && temperature > WARM) {
      beyond.add("It is applied without a factor for temperature.");
    }
    try {
      return result(
          method, SectionCheck.assess(variant.fatigue(options).build(), source), surface, beyond);
    } catch (BadInput noFigure) {
      return new MethodResult(method, null, List.of(noFigure.getMessage()), List.of());
    }
  }

  private static MethodResult result(
      Method method, Assessment found, List<Assumption> surface, List<String> beyond) {
    found.warnings().stream()
        .filter(warning -> OUT_OF_RANGE.contains(warning.code()))
        .forEach(warning -> beyond.add(warning.message()));
    List<Assumption> assumed =
        Stream.concat(surface.stream(), found.assumed().stream())
            .filter(each -> SHARED.stream().noneMatch(each.key()::startsWith))
            .toList();
    return new MethodResult(method, found, List.copyOf(beyond), assumed);
  }

  /** The values for Shigley's method that change its strength, and that no other method takes. */
  private static List<String> passedOver(ShigleyOptions given) {
    Map<String, Boolean> keys = new LinkedHashMap<>();
    keys.put("kf", !given.kf().isEmpty());
    keys.put("enduranceLimit", given.enduranceLimit() != null);
    keys.put("specimenEnduranceLimit", given.specimenEnduranceLimit() != null);
    keys.put("reliability", given.reliability() != null);
    for (ShigleyOptions.Marin factor : ShigleyOptions.Marin.values()) {
      keys.put(factor.key(), given.marin().containsKey(factor));
    }
    return keys.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  private static double roughness(Finish finish) {
    return switch (finish) {
      case GROUND -> GROUND;
      case MACHINED, COLD_DRAWN -> MACHINED;
      case HOT_ROLLED, AS_FORGED -> SKIN;
    };
  }
}
