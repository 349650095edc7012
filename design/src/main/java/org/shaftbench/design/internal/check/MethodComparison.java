package org.shaftbench.design.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Status;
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

  /** Defaults that are no setting of a method. */
  private static final Set<String> SHARED = Set.of("scf.source", "fatigue.method");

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

  /** Warns if one method's requirements are met and another's are not. */
  static void warnIfSplit(List<MethodResult> results, Notes notes) {
    Map<Boolean, StringJoiner> byVerdict = new HashMap<>();
    for (MethodResult result : results) {
      Assessment found = result.assessment();
      if (found != null) {
        byVerdict
            .computeIfAbsent(found.status() != Status.FAILS, met -> new StringJoiner(" and "))
            .add(found.proof().traits().title() + (result.inRange() ? "" : " (outside its range)"));
      }
    }
    StringJoiner met = byVerdict.get(true);
    StringJoiner missed = byVerdict.get(false);
    if (met != null && missed != null) {
      notes.warn(
          DISAGREE,
          "The methods disagree: the section is safe enough by {}, but not by {}.",
          met.toString(),
          missed.toString());
    }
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
            .filter(each -> !each.key().startsWith("loads.") && !SHARED.contains(each.key()))
            .toList();
    return new MethodResult(method, found, List.copyOf(beyond), assumed);
  }

  private static double roughness(Finish finish) {
    return switch (finish) {
      case GROUND -> GROUND;
      case MACHINED, COLD_DRAWN -> MACHINED;
      case HOT_ROLLED, AS_FORGED -> SKIN;
    };
  }
}
