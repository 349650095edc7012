package org.shaftbench.design.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * The stresses of a keyseat or a cross hole in 3D. The model has no key, so a keyseat is also
 * proven on its table's factor, which holds the key's effect.
 */
public final class SolidSource implements FactorSource {
  private static final String TABULATED = "tabulated-factors";

  private final SolidFactors factors;
  private final SolidSurface surface;
  private final double scale;
  private final boolean withTable;

  /** The source for the notch that these are the factors of. */
  public SolidSource(SolidFactors factors) {
    this(factors, new SolidSurface(factors), 1, true);
  }

  private SolidSource(SolidFactors factors, SolidSurface surface, double scale, boolean withTable) {
    this.factors = factors;
    this.surface = surface;
    this.scale = scale;
    this.withTable = withTable;
  }

  /** Warns if the solution missed its tolerance. */
  public static void warn(SolidFactors factors, Notes notes) {
    if (!factors.converged()) {
      FeWarnings.missed("notch", factors.error(), factors.tolerance(), notes);
    }
  }

  /** Warns that a keyseat's model has no key. */
  public static void warnOfKey(Notch notch, Notes notes) {
    if (SolidShapes.hasKey(notch)) {
      notes.warn(
          TABULATED,
          "The 3D model has no key, so it knows neither the key's pressure nor fretting. Safety takes the worse of FE and the table's measured factor.");
    }
  }

  /** The same on FE alone, for comparison. */
  public SolidSource withoutTable() {
    return new SolidSource(factors, surface, scale, false);
  }

  @Override
  public String name() {
    return ScfSource.SOLID.key();
  }

  @Override
  public boolean converged() {
    return factors.converged();
  }

  @Override
  public SolidSource scaled(double factor) {
    return new SolidSource(factors, surface, scale * factor, withTable);
  }

  @Override
  public List<StressPoint> points(
      Case input, FatigueMethod method, Strengths part, Worksheet sheet) {
    Notch notch = input.requireNotch();
    warn(factors, sheet.notes());
    Section gross = new Section(notch.nominalDiameter(), notch.bore());
    PerLoad<Double> moduli = method.moduli(input);
    List<StressPoint> points =
        new ArrayList<>(
            surface.points(
                scale,
                notch.bore(),
                PerLoad.of(load -> moduli.get(load) / gross.modulus(load)),
                FactorSteps.usesVonMises(
                    input, sheet.onlyIf(!input.requireDuty().isEmpty()).notes())));
    // However steep its gradient, a notch is no stronger than its plain section.
    points.add(new StressPoint(points.get(0).place(), PerLoad.of(load -> NotchFactor.PLAIN)));
    List<StressPoint> elastic = new ArrayList<>(points);
    Keyseat seat = Solvable.of(notch).seat();
    if (withTable && seat != null) {
      Notes ofTable = new Notes(input.units());
      Notes unread = new Notes(input.units());
      StressPoint table =
          new StressPoint(
              null,
              PerLoad.of(
                  load ->
                      method.tabulated(
                          seat,
                          load,
                          () -> part,
                          input.requireDuty().has(load) ? ofTable : unread)));
      warnOfKey(seat, sheet.notes());
      sheet
          .notes()
          .addAll(
              ofTable.warnings().stream().filter(one -> !one.code().equals(TABULATED)).toList(),
              ofTable.assumed());
      points.add(table);
      if (!table.factors().bending().measured()) {
        elastic.add(table);
      }
    }
    LoadedSection section = new LoadedSection(input, elastic, part);
    FactorSteps.onePoint(input, sheet, (load, notes) -> section.peak(load).factors().get(load));
    return points;
  }
}
