package org.shaftbench.design.internal.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.ServiceHours;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;

/**
 * The check of one section.
 *
 * @param surface absent if the factors come from a chart or a table
 * @param byMethod the section by every method; empty in a brief check
 * @param worstCase where the drawing gives tolerances
 * @param advice empty if the design passes, or if none was asked for
 * @param warnings all of them, those of the factors and the assessment too; likewise the defaults
 */
public record CheckResult(
    ScfResult scf,
    Assessment assessment,
    @Nullable SurfaceSafety surface,
    List<SourceSafety> bySource,
    List<MethodResult> byMethod,
    @Nullable WorstCase worstCase,
    List<Advice> advice,
    List<Warning> warnings,
    List<Assumption> assumed) {
  /** Under this share of another's peak stress, a load counts for less than that one's mean. */
  private static final double NEGLIGIBLE = 0.1;

  /**
   * The fatigue safety that another source of Kt would have given.
   *
   * @param source {@code fea}, {@code singleRadius} for FE on the single radius, or a chart's key
   * @param inRange whether the source covers this notch under every load that acts
   */
  public record SourceSafety(String source, double fatigue, boolean inRange) {}

  /** The same result with this advice. */
  public CheckResult withAdvice(List<Advice> other) {
    return new CheckResult(
        scf, assessment, surface, bySource, byMethod, worstCase, other, warnings, assumed);
  }

  CheckResult withWorstCase(WorstCase worst, List<Warning> all) {
    return new CheckResult(
        scf, assessment, surface, bySource, byMethod, worst, advice, all, assumed);
  }

  /** The same result with its places where they lie in a shaft. */
  public CheckResult withSurface(SurfaceSafety other) {
    return new CheckResult(
        scf, assessment, other, bySource, byMethod, worstCase, advice, warnings, assumed);
  }

  /** The same result with these warnings and defaults. */
  public CheckResult withNotes(List<Warning> raised, List<Assumption> defaults) {
    return new CheckResult(
        scf, assessment, surface, bySource, byMethod, worstCase, advice, raised, defaults);
  }

  /** The same result with another assessment. */
  public CheckResult withAssessment(Assessment other) {
    return new CheckResult(
        scf, other, surface, bySource, byMethod, worstCase, advice, warnings, assumed);
  }

  /** The case that was checked. */
  public Case input() {
    return scf.input();
  }

  /** The calculation, with its stresses, life and steps. */
  public Proof proof() {
    return assessment.proof();
  }

  /** The life in hours, where time is known. */
  public @Nullable Double lifeHours() {
    return ServiceHours.of(input(), proof());
  }

  /** The safety factors at the nominal dimensions. */
  public Safety safety() {
    return assessment.safety();
  }

  /** The worse of the nominal part's status and that at the worst tolerances. */
  public Status status() {
    return assessment
        .status()
        .and(Status.of(true, Caveats.unproven(warnings).isEmpty()))
        .and(worstCase == null ? Status.PASSES : worstCase.assessment().status());
  }

  /** The load that does most towards the safety that governs; bending if none acts. */
  public Load governingLoad() {
    Proof proof = proof();
    ToDoubleFunction<Load> peak =
        load ->
            Math.abs(proof.largest().get(load))
                * proof.kt().getOrDefault(load, proof.kf().getOrDefault(load, 1.0))
                * (load == Load.TORSION ? Math.sqrt(3) : 1);
    Load largest =
        Collections.max(
            List.of(Load.BENDING, Load.TORSION, Load.AXIAL), Comparator.comparingDouble(peak));
    Load tiring = proof.critical().load();
    return assessment.governing() == Requirement.Kind.FATIGUE
            && peak.applyAsDouble(tiring) > NEGLIGIBLE * peak.applyAsDouble(largest)
        ? tiring
        : largest;
  }

  /** Whether it passes. */
  public boolean passed() {
    return status() == Status.PASSES;
  }
}
