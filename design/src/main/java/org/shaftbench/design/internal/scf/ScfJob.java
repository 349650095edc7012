package org.shaftbench.design.internal.scf;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.design.internal.factor.FeWarnings;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.factor.SolidSource;
import org.shaftbench.design.internal.hub.SeatedNotch;
import org.shaftbench.design.internal.scf.ScfResult.SingleRadius;
import org.shaftbench.design.internal.scf.ScfResult.Tabulated;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;

/** Finds a notch's stress concentration factors, by FE beside the charts. */
public final class ScfJob {
  private ScfJob() {}

  /**
   * The factors of the case's notch. A compound fillet and its single radius solve side by side.
   */
  public static ScfResult run(Case input, Engine engine) {
    return input.inOwnUnits(
        () -> {
          if (input.requireNotch() instanceof TurnedNotch turned) {
            ScfResult bare = solved(input, turned, engine);
            SeatedNotch seated =
                SeatedNotch.of(input, turned, Objects.requireNonNull(bare.fea()), engine);
            return bare.withHub(seated == null ? null : seated.solve(input.duty()));
          }
          input.requireSize();
          if (SolidShapes.asked(input)) {
            return solid(SolidShapes.completed(input), engine);
          }
          Notes notes = input.newNotes();
          return result(input, null, null, tabulated(input, notes), notes);
        });
  }

  /**
   * The same from FE factors that the caller has found, with no single radius. The tables' factors
   * are given where they exist, and it is left to the check that uses them to warn or refuse.
   */
  public static ScfResult withFactors(Case input, @Nullable FeFactors fea) {
    PerLoad<Tabulated> tabulated;
    try {
      tabulated = tabulated(input, new Notes(input.units()));
    } catch (BadInput noTable) {
      tabulated = null;
    }
    return result(input, fea, null, tabulated, input.newNotes());
  }

  /** The same with the single radius, solved alone, that the charts are read for. */
  public static ScfResult amongNeighbours(Case input, FeFactors fea, Engine engine) {
    SingleRadius single =
        ChartShape.singleRadius(input.requireNotch())
            .map(
                plain ->
                    new SingleRadius(
                        plain.fillet().largestRadius(),
                        plain,
                        FeSource.solve(input, plain, engine)))
            .orElse(null);
    return result(input, fea, single, null, input.newNotes());
  }

  private static ScfResult solved(Case input, TurnedNotch notch, Engine engine) {
    Notes notes = input.newNotes();
    if (input.size().ratiosOnly()) {
      notes.assume("notch.smallDiameter", length(notch.nominalDiameter()));
    }
    Optional<Shoulder> plain = ChartShape.singleRadius(notch);
    if (plain.isEmpty()) {
      return result(input, FeSource.solve(input, notch, engine), null, null, notes);
    }
    Shoulder single = plain.get();
    List<FeFactors> both =
        engine.map(List.of(notch, single), each -> FeSource.solve(input, each, engine));
    SingleRadius singleRadius =
        new SingleRadius(single.fillet().largestRadius(), single, both.get(1));
    return result(input, both.get(0), singleRadius, null, notes);
  }

  private static ScfResult solid(Case input, Engine engine) {
    Notch notch = input.requireNotch();
    SolidFactors solid = Objects.requireNonNull(SolidShapes.factors(input, engine));
    Notes notes = input.newNotes();
    SolidSource.warn(solid, notes);
    PerLoad<Tabulated> tabulated;
    try {
      tabulated = tabulated(input, new Notes(input.units()));
    } catch (BadInput noTable) {
      tabulated = null;
    }
    double poisson = input.material().poisson(notes);
    SolidSource.warnOfKey(notch, notes);
    return new ScfResult(
        input,
        notch,
        poisson,
        null,
        List.of(),
        null,
        tabulated,
        solid,
        null,
        notes.warnings(),
        notes.assumed());
  }

  private static ScfResult result(
      Case input,
      @Nullable FeFactors fea,
      @Nullable SingleRadius single,
      @Nullable PerLoad<Tabulated> tabulated,
      Notes notes) {
    Notch notch = input.requireNotch();
    double poisson = input.material().poisson(fea == null ? new Notes(input.units()) : notes);
    FeFactors charted = ChartShape.singleRadius(notch).isEmpty() ? fea : null;
    if (fea != null) {
      FeWarnings.note(notch, fea, notes);
    }
    if (SolidShapes.covers(notch) && FactorSources.chosen(input) != ScfSource.GIVEN) {
      notes.warn(
          "solid-available",
          "With scf.source solid, a {} is also solved by 3D finite elements. The tables can be low.",
          notch.name());
    }
    if (single != null) {
      charted = single.fea();
      FeWarnings.convergence("single radius", charted, notes);
    }
    List<ChartComparison> charts = new ArrayList<>();
    for (ChartValue value : Charts.of(notch)) {
      charts.add(compared(value, charted));
    }
    return new ScfResult(
        input,
        notch,
        poisson,
        fea,
        List.copyOf(charts),
        single,
        tabulated,
        null,
        null,
        notes.warnings(),
        notes.assumed());
  }

  private static ChartComparison compared(ChartValue value, @Nullable FeFactors fea) {
    Double kt = value.kt();
    Load load = value.load();
    if (kt == null || fea == null) {
      return new ChartComparison(value.source(), load, kt, value.outOfRange(), null, null);
    }
    return new ChartComparison(
        value.source(),
        load,
        kt,
        value.outOfRange(),
        kt / fea.get(load).kt() - 1,
        kt / fea.get(load).ktVonMises() - 1);
  }

  private static @Nullable PerLoad<Tabulated> tabulated(Case input, Notes notes) {
    if (!(input.requireNotch() instanceof ConnectionNotch notch)) {
      return null;
    }
    FatigueMethod method = FatigueMethods.of(input);
    Supplier<Strengths> part =
        () -> method.strengths(input, notch.diameter(), new Worksheet(notes));
    return PerLoad.of(
        load -> {
          NotchFactor factor = method.tabulated(notch, load, part, notes);
          return new Tabulated(factor.kt(), factor.measured(), factor.source());
        });
  }
}
