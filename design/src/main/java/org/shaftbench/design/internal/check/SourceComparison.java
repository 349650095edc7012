package org.shaftbench.design.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.design.internal.check.CheckResult.SourceSafety;
import org.shaftbench.design.internal.factor.ChartSource;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;

/** The fatigue safety that each source of Kt would have given. */
final class SourceComparison {
  /** How far a chart's safety may lie above FE's before that is warned of. */
  private static final double OPTIMISM = 1.05;

  /** The von Mises and the principal factor never differ by this ratio. */
  private static final double MEASURES_APART = 2;

  private SourceComparison() {}

  /**
   * FE first; then, without any hub, FE on the notch and on its single radius, and each chart that
   * has a number.
   */
  static List<SourceSafety> of(ScfResult scf) {
    Case input = scf.input();
    List<SourceSafety> safeties = new ArrayList<>();
    if (scf.fea() != null) {
      by(input, ScfSource.FEA, "fea", scf.fea(), scf.hub()).ifPresent(safeties::add);
    }
    Case bare = input.withNotch(scf.notch().withHub(null));
    if (scf.hub() != null) {
      by(bare, ScfSource.FEA, "withoutHub", scf.fea(), null).ifPresent(safeties::add);
    }
    ScfResult.SingleRadius single = scf.singleRadius();
    if (single != null) {
      by(
              input.withNotch(single.notch().withHub(null)),
              ScfSource.FEA,
              "singleRadius",
              single.fea(),
              null)
          .ifPresent(safeties::add);
    }
    for (ScfSource chart : ScfSource.charts()) {
      if (scf.charts().stream().anyMatch(value -> value.source() == chart)) {
        boolean used = chart == input.scf().source();
        by(used ? input : bare, chart, chart.key(), null, used ? scf.hub() : null)
            .ifPresent(safeties::add);
      }
    }
    return List.copyOf(safeties);
  }

  /** Warns where the check rests on a source that makes the part look safer than FE does. */
  static void warnIfOptimistic(ScfResult scf, Assessment chosen, Notes notes) {
    if (scf.fea() == null || FactorSources.chosen(scf.input()) == ScfSource.FEA) {
      return;
    }
    double solved =
        by(scf.input(), ScfSource.FEA, "fea", scf.fea(), scf.hub()).orElseThrow().fatigue();
    if (chosen.safety().fatigue() > OPTIMISM * solved) {
      notes.warn(
          "source-optimistic",
          "The fatigue safety is {} with the source {}, but only {} with the FE factors.",
          Numbers.significant(chosen.safety().fatigue(), 3),
          chosen.source(),
          Numbers.significant(solved, 3));
    }
  }

  /** Warns where the von Mises and the principal factors lead to different verdicts. */
  static void warnIfMeasureDecides(ScfResult scf, Assessment chosen, Notes notes) {
    Case input = scf.input();
    Traits traits = chosen.proof().traits();
    if (traits.measure() != null
        || scf.fea() == null
        || Math.abs(Math.log(chosen.margin())) > Math.log(MEASURES_APART)) {
      return;
    }
    boolean principal = traits.measureIn(input) == ScfOptions.Measure.PRINCIPAL;
    ScfOptions.Measure measure =
        principal ? ScfOptions.Measure.VON_MISES : ScfOptions.Measure.PRINCIPAL;
    Case variant =
        input.toBuilder()
            .scf(new ScfOptions(input.scf().source(), measure, input.scf().given()))
            .build();
    Safety own = chosen.safety();
    Safety other = SectionCheck.assess(variant, scf.source(variant)).safety();
    Requirement required = chosen.required();
    if (required.metBy(own) != required.metBy(other)) {
      Requirement.Kind kind = required.governing(principal ? own : other);
      notes.warn(
          "measure-decides",
          "The choice of scf.measure decides the verdict: the {} safety is {} on the von Mises factor and {} on the principal one, which the handbooks chart; {} is required.",
          kind.key(),
          Numbers.significant(kind.of(principal ? other : own), 4),
          Numbers.significant(kind.of(principal ? own : other), 4),
          required.of(kind));
    }
  }

  private static Optional<SourceSafety> by(
      Case input, ScfSource source, String name, @Nullable FeFactors fea, @Nullable HubResult hub) {
    try {
      Case variant = input.toBuilder().scf(input.scf().withSource(source)).build();
      Assessment assessment = SectionCheck.assess(variant, FactorSources.of(variant, fea, hub));
      boolean inRange =
          assessment.warnings().stream()
              .noneMatch(warning -> warning.code().equals(ChartSource.OUT_OF_RANGE));
      return Optional.of(new SourceSafety(name, assessment.safety().fatigue(), inRange));
    } catch (BadInput noNumber) {
      return Optional.empty();
    }
  }
}
