package org.shaftbench.analytic.internal.method.shigley;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.material.PartStrength;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.NotchTables;
import org.shaftbench.analytic.internal.notch.ShigleyTables;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.option.ShigleyOptions;

/** Shigley's stress-life method for shafts. */
public final class ShigleyMethod implements FatigueMethod {
  static final Traits TRAITS =
      new Traits(
          FatigueOptions.Method.SHIGLEY,
          "Shigley's method",
          new Traits.Symbols("Kt", "Kf", "Kfs"),
          null,
          null,
          Traits.StressKind.WITH_KF,
          false,
          List.of("finish", "kf"));

  @Override
  public Traits traits() {
    return TRAITS;
  }

  @Override
  public Strengths strengths(Case input, double thickness, Worksheet sheet) {
    return new PartStrength(input, thickness, true, sheet).strengths("Sut", "Sy");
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
        return ShigleyTables.keyseat(seat, load, notes);
      }

      @Override
      protected NotchFactor hole(CrossHole hole) {
        return ShigleyTables.crossHole(hole, load);
      }
    }.factor(notch);
  }

  @Override
  public NotchFactor given(Keyseat seat, double factor, Notes notes) {
    return NotchFactor.of(factor, ShigleyTables.radius(seat, notes), 0, Worksheet.GIVEN);
  }

  @Override
  public Optional<PerLoad<NotchFactor>> ringGroove(Groove groove, Strengths part) {
    return Optional.empty();
  }

  /** The estimate for a keyseat without a radius ends at 50 mm. */
  @Override
  public double largestDiameter(Case input) {
    boolean estimated =
        input.notch() instanceof Keyseat seat
            && seat.radius() == null
            && input.scf().source() != ScfSource.GIVEN
            && Stream.of(Load.values())
                .anyMatch(
                    load ->
                        input.requireDuty().has(load)
                            && !input.fatigue().shigley().kf().containsKey(load));
    return estimated ? ShigleyTables.ESTIMATE_LIMIT : Double.POSITIVE_INFINITY;
  }

  @Override
  public ToDoubleFunction<StressPoint> fatigueFactor(LoadedSection section, Load load) {
    return NotchSensitivity.atPoints(load, section.strengths().ultimate());
  }

  @Override
  public Proof prove(LoadedSection section, Worksheet sheet) {
    return new ShigleyProof(section, sheet).proof();
  }

  /** The user's own endurance limit belongs to their steel, and says nothing of another. */
  @Override
  public Remedies remedies(Case input) {
    ShigleyOptions options = input.fatigue().shigley();
    boolean tested =
        input.fatigue().own().snCurve() != null
            || options.enduranceLimit() != null
            || options.specimenEnduranceLimit() != null;
    return new Remedies(
        input.toBuilder().finish(Finish.GROUND).build(),
        Message.of("A ground finish"),
        tested ? List.of() : Steels.all());
  }

  @Override
  public PerLoad<Double> moduli(Case input) {
    Notch notch = input.requireNotch();
    return PerLoad.of(new Section(notch.nominalDiameter(), notch.bore())::modulus);
  }
}
