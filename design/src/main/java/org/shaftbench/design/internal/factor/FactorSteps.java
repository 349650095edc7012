package org.shaftbench.design.internal.factor;

import static org.shaftbench.analytic.internal.LoadNames.words;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.option.ScfOptions;

/** Takes down the factors that a source finds, and the defaults that it used. */
final class FactorSteps {
  private FactorSteps() {}

  /**
   * One point with each load's factor. A load that does not act needs none, and leaves no trace.
   */
  static List<StressPoint> onePoint(
      Case input, Worksheet sheet, BiFunction<Load, Notes, NotchFactor> find) {
    return List.of(new StressPoint(null, PerLoad.of(load -> factor(input, load, sheet, find))));
  }

  /** The measured β of a retaining ring's groove, where the notch is one and the method has it. */
  static Optional<StressPoint> ringGroove(
      Case input, FatigueMethod method, Strengths part, @Nullable SurfacePlace place) {
    return input.notch() instanceof Groove groove && groove.ring()
        ? method.ringGroove(groove, part).map(factors -> new StressPoint(place, factors))
        : Optional.empty();
  }

  /** Whether the case's safety rests on the von Mises factors, and not on the principal ones. */
  static boolean usesVonMises(Case input, Notes notes) {
    Traits traits = FatigueMethods.of(input).traits();
    if (traits.measure() == null && input.scf().measure() == null) {
      notes.assume("scf.measure", traits.measureIn(input).key());
    }
    return traits.measureIn(input) == ScfOptions.Measure.VON_MISES;
  }

  private static NotchFactor factor(
      Case input, Load load, Worksheet sheet, BiFunction<Load, Notes, NotchFactor> find) {
    boolean acts = input.requireDuty().has(load);
    Worksheet page = sheet.onlyIf(acts);
    NotchFactor factor;
    try {
      factor = find.apply(load, page.notes());
    } catch (BadInput none) {
      Double kf = input.fatigue().shigley().kf().get(load);
      if (kf == null && acts) {
        throw none;
      }
      factor =
          kf == null
              ? NotchFactor.PLAIN
              : NotchFactor.measured(kf, NotchFactor.Basis.TESTED, Worksheet.GIVEN);
      page.notes()
          .warn(
              "kt-unknown",
              "There is no Kt for {}, so the static safety rests on your kf and may be too high.",
              words(load));
    }
    String symbol = FatigueMethods.of(input).traits().symbols().kt();
    Worksheet.Line line =
        factor.measured()
            ? page.step("beta", "Measured fatigue notch factor", "β", load)
            : page.step("kt", "Stress concentration factor", symbol, load);
    line.number(factor.kt(), factor.source());
    return factor;
  }
}
