package org.shaftbench.analytic.internal.method.din;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.material.PartStrength;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.DinTables;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.NotchTables;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfOptions;

/** DIN 743 (2012). */
public final class DinMethod implements FatigueMethod {
  /** What the standard requires in fatigue and against yield. */
  static final double LEAST_SAFETY = 1.2;

  static final Traits TRAITS =
      new Traits(
          FatigueOptions.Method.DIN743,
          "DIN 743",
          new Traits.Symbols("α", "βσ", "βτ"),
          ScfOptions.Measure.PRINCIPAL,
          LEAST_SAFETY,
          Traits.StressKind.NOMINAL,
          true,
          List.of("rz", "kv"));

  /** The roughness, in µm, that stands for a ground finish. */
  private static final double GROUND_RZ = 3.2;

  @Override
  public Traits traits() {
    return TRAITS;
  }

  @Override
  public Strengths strengths(Case input, double thickness, Worksheet sheet) {
    return new PartStrength(input, thickness, false, sheet).strengths("σB", "σS");
  }

  @Override
  public OptionalDouble yieldSafety(Strengths part) {
    return OptionalDouble.empty();
  }

  @Override
  public NotchFactor tabulated(
      ConnectionNotch notch, Load load, Supplier<Strengths> part, Notes notes) {
    return new NotchTables(load, part, notes) {
      @Override
      public NotchFactor keyseat(Keyseat seat) {
        return DinTables.keyseat(seat, load, part.get());
      }

      @Override
      protected NotchFactor hole(CrossHole hole) {
        return DinTables.crossHole(hole, load);
      }
    }.factor(notch);
  }

  @Override
  public NotchFactor given(Keyseat seat, double factor, Notes notes) {
    return NotchFactor.measured(factor, NotchFactor.Basis.TESTED_FRETTING, Worksheet.GIVEN);
  }

  @Override
  public Optional<PerLoad<NotchFactor>> ringGroove(Groove groove, Strengths part) {
    return Optional.of(PerLoad.of(load -> DinTables.ringGroove(groove, load, part)));
  }

  @Override
  public double largestDiameter(Case input) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public ToDoubleFunction<StressPoint> fatigueFactor(LoadedSection section, Load load) {
    Support support = Support.of(section);
    return point -> support.beta(point.factors().get(load));
  }

  @Override
  public Proof prove(LoadedSection section, Worksheet sheet) {
    return new DinProof(section, sheet).proof();
  }

  @Override
  public Remedies remedies(Case input) {
    FatigueOptions options = input.fatigue();
    return new Remedies(
        input.toBuilder().fatigue(options.withDin(options.din().withRz(GROUND_RZ))).build(),
        Message.of("Grinding to Rz {} µm", GROUND_RZ),
        options.own().snCurve() != null
            ? List.of()
            : Steels.all().stream().filter(steel -> steel.group() != null).toList());
  }

  @Override
  public PerLoad<Double> moduli(Case input) {
    return nominal(input).moduli();
  }

  /** Through a cross hole, on the net section. */
  public static NominalStress nominal(Case input) {
    Notch notch = input.requireNotch();
    Section gross = new Section(notch.nominalDiameter(), notch.bore());
    return notch instanceof CrossHole hole
        ? new NominalStress(notch, PerLoad.of(load -> NotchTables.netModulus(hole, load)), true)
        : new NominalStress(notch, PerLoad.of(gross::modulus), false);
  }
}
