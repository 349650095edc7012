package org.shaftbench.design.internal.scf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.SolidSource;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;

/**
 * A notch's stress concentration factors.
 *
 * @param poisson the ratio that the FE solution used
 * @param fea absent for a tabulated notch or a plain section
 * @param charts by source, then by load; they refer to the single radius where there is one
 * @param singleRadius for a compound or elliptical fillet
 * @param tabulated for a notch that is not turned
 * @param solid for a keyseat or a hole that is solved in 3D
 * @param hub for a notch that is solved with hubs; the other factors are the bare notch's
 */
public record ScfResult(
    Case input,
    Notch notch,
    double poisson,
    @Nullable FeFactors fea,
    List<ChartComparison> charts,
    @Nullable SingleRadius singleRadius,
    @Nullable PerLoad<Tabulated> tabulated,
    @Nullable SolidFactors solid,
    @Nullable HubResult hub,
    List<Warning> warnings,
    List<Assumption> assumed) {

  /** The shoulder whose one arc meets the face as high as the compound fillet does. */
  public record SingleRadius(double radius, Shoulder notch, FeFactors fea) {}

  /**
   * A factor from a table.
   *
   * @param fatigueFactor whether it is a measured β, already a fatigue factor, and not a Kt
   * @param source the table, in words
   */
  public record Tabulated(double factor, boolean fatigueFactor, String source) {}

  /** The section that the nominal stresses are taken on. */
  public Section section() {
    return new Section(notch.nominalDiameter(), notch.bore());
  }

  /** The same with the solution of its hubs, whose warnings and defaults it carries on. */
  public ScfResult withHub(@Nullable HubResult solved) {
    if (solved == null) {
      return this;
    }
    Notes notes = new Notes(input.units());
    notes.addAll(warnings, assumed);
    notes.addAll(solved.warnings(), solved.assumed());
    return new ScfResult(
        input,
        notch,
        poisson,
        fea,
        charts,
        singleRadius,
        tabulated,
        solid,
        solved,
        notes.warnings(),
        notes.assumed());
  }

  /**
   * The source of factors that these solutions give the case, or a variant of it with the same
   * notch and loads.
   */
  public FactorSource source(Case variant) {
    return solid != null ? new SolidSource(solid) : FactorSources.of(variant, fea, hub);
  }

  /** The largest estimated relative error of the factors; absent unless FE found them. */
  public @Nullable Double error() {
    if (solid != null) {
      return solid.error();
    }
    return fea == null ? null : fea.error();
  }

  /** Whether the FE solution, if there is one, met its tolerance. */
  public boolean converged() {
    return (fea == null || fea.converged())
        && (solid == null || solid.converged())
        && (hub == null || hub.settled());
  }
}
