package org.shaftbench.design.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.ENGINE;
import static org.shaftbench.design.internal.check.Sections.MILL_STEP;
import static org.shaftbench.design.internal.check.Sections.NORTON;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.read;
import static org.shaftbench.design.internal.check.Sections.shoulder;
import static org.shaftbench.design.internal.check.Sections.step;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.design.internal.check.CheckResult.SourceSafety;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.ScfSource;

class CheckJobTest {
  private static final String MILL_LOADS = "'loads': {'bending': 3.5e6, 'torque': 4e6}";
  private static final String STEEL = "'material': {'ultimate': 700, 'yield': 500}";
  private static final String LOADS = "'loads': {'bending': 300, 'torque': 400}";

  @Test
  void theChartsOfACompoundFilletReferToItsSingleRadius() {
    ScfResult scf = ScfJob.run(read(MILL_STEP), ENGINE);
    ScfResult.SingleRadius single = requireNonNull(scf.singleRadius());
    assertThat(single.radius()).isEqualTo(6);
    assertThat(single.fea().get(Load.BENDING).kt()).isCloseTo(2.3996, withinPercentage(0.11));
    assertThat(scf.charts()).isEqualTo(ScfJob.run(read(shoulder(700, 720, 6)), ENGINE).charts());
    for (ChartComparison chart : scf.charts()) {
      LoadFactors fea = single.fea().get(chart.load());
      assertThat(chart.deviation()).isEqualTo(requireNonNull(chart.kt()) / fea.kt() - 1);
    }
  }

  @Test
  void eachSourcesSafetyIsWhatThatSourceGivesWhenChosen() {
    CheckResult mill = CheckJob.withoutAdvice(read(MILL_STEP, MILL_LOADS), ENGINE);
    assertThat(mill.bySource())
        .extracting(SourceSafety::source)
        .containsExactly("fea", "singleRadius", "norton", "pilkey", "roark", "tipton", "din743");
    for (SourceSafety each : mill.bySource().subList(1, 7)) {
      String source = each.source().replace("singleRadius", "fea");
      Assessment alone =
          assess(
              shoulder(700, 720, 6),
              "'material': {'ultimate': 680, 'yield': 450}, 'scf': {'source': '" + source + "'}",
              MILL_LOADS);
      assertThat(each.fatigue()).isEqualTo(alone.safety().fatigue());
      assertThat(each.inRange()).isEqualTo(!source.equals("norton"));
    }
  }

  /** Public copies of this fit disagree on signs that matter only at the ends of its range. */
  @ParameterizedTest
  @CsvSource({"102, 0.5", "600, 5"})
  void tiptonFollowsFiniteElementsAtBothEndsOfItsRange(double large, double radius) {
    assertThat(ScfJob.run(read(shoulder(100, large, radius)), ENGINE).charts())
        .filteredOn(chart -> chart.source() == ScfSource.TIPTON)
        .hasSize(3)
        .allSatisfy(chart -> assertThat(chart.deviation()).isBetween(-0.04, 0.04));
  }

  @Test
  void theMeasurePicksTheFactorOfFiniteElementsAndOfTipton() {
    String step = shoulder(100, 150, 10) + ", " + STEEL + ", " + LOADS;
    for (String source : new String[] {"fea", "tipton"}) {
      String scf = "'scf': {'source': '" + source + "'%s}";
      double principal = step(assess(step, scf.formatted(", 'measure': 'principal'")), "ktBending");
      assertThat(principal).isCloseTo(1.8, withinPercentage(1));
      assertThat(step(assess(step, scf.formatted("")), "ktBending") / principal)
          .isBetween(0.9, 0.96);
    }
  }

  @Test
  void aChartWithNoNumberIsRefusedOnlyUnderALoadThatActs() {
    String sharp = shoulder(40, 60, 1) + ", " + STEEL + ", 'scf': {'source': 'pilkey'}";
    assertThatThrownBy(() -> check(sharp, LOADS)).hasMessageContainingAll("scf.source", "h/r = 10");
    assertThat(codes(check(sharp, "'loads': {'bending': 300}").warnings()))
        .doesNotContain("chart-out-of-range");
    assertThat(check(shoulder(40, 60, 1), STEEL, LOADS).bySource())
        .extracting(SourceSafety::source)
        .containsExactly("fea", "norton", "tipton", "din743");
  }

  @Test
  void anOptimisticSourceIsWarnedOfInABriefCheckToo() {
    Case input =
        read(
            shoulder(40, 50, 2),
            STEEL,
            LOADS,
            "'scf': {'source': 'given', 'bending': 1.2, 'torsion': 1.2}");
    CheckResult brief = CheckJob.brief(input, ENGINE);
    assertThat(codes(brief.warnings())).contains("source-optimistic");
    assertThat(CheckJob.run(input, ENGINE).warnings())
        .filteredOn(warning -> !warning.code().equals(MethodComparison.DISAGREE))
        .isEqualTo(brief.warnings());
    assertThat(brief.bySource()).isEmpty();
  }

  @Test
  void aChartFactorUnderOneIsRaisedToOne() {
    Assessment blunt = assess(shoulder(40, 41, 30), STEEL, LOADS, NORTON);
    assertThat(step(blunt, "ktTorsion")).isEqualTo(1);
    assertThat(codes(blunt.warnings())).contains("chart-under-one", "chart-out-of-range");
  }

  @Test
  void aGivenSourceNeedsAFactorForEachLoadThatActs() {
    String given = "'scf': {'source': 'given', 'bending': 2}";
    assertThatThrownBy(() -> assess(shoulder(40, 60, 1), STEEL, LOADS, given))
        .hasMessageStartingWith("scf.torsion");
  }

  @Test
  void safetyRestsOnTheBoreWhereItsStressIsHigher() {
    CheckResult tube =
        check(
            "'notch': {'type': 'shoulder', 'smallDiameter': 100, 'largeDiameter': 130, 'bore': 95,"
                + " 'fillet': {'radius': 60}}",
            STEEL,
            "'loads': {'axial': {'mean': 0, 'amplitude': 10000}}");
    LoadFactors axial = requireNonNull(tube.scf().fea()).get(Load.AXIAL);
    double bore = requireNonNull(axial.bore()).ktVonMises();
    assertThat(bore).isGreaterThan(axial.ktVonMises());
    assertThat(tube.proof().kt()).containsEntry(Load.AXIAL, bore);
    assertThat(tube.proof().kf()).containsEntry(Load.AXIAL, bore);
    assertThat(codes(tube.warnings())).contains("peak-in-bore");
  }

  @Test
  void onAProfileTheCornerWithThePeakSetsTheSensitivity() {
    String profile =
        "'notch': {'type': 'profile', 'points': [{'x': 0, 'diameter': 40, 'radius': 2}, {'x': 0,"
            + " 'diameter': 50}, {'x': 150, 'diameter': 50, 'radius': 4}, {'x': 150, 'diameter': 60}]}";
    assertThat(step(assess(profile, STEEL, LOADS), "qBending"))
        .isCloseTo(step(assess(shoulder(40, 50, 2), STEEL, LOADS), "qBending"), within(1e-9));
    assertThatThrownBy(() -> assess(profile, STEEL, LOADS, NORTON)).hasMessageContaining("no fit");
  }

  @Test
  void aSolutionThatHasNotConvergedDoesNotPass() {
    Case input = read(shoulder(40, 50, 2), STEEL, LOADS);
    FeFactors good = requireNonNull(ScfJob.run(input, ENGINE).fea());
    assertThat(CheckJob.of(ScfJob.withFactors(input, good)).passed()).isTrue();
    CheckResult doubtful =
        CheckJob.of(
            ScfJob.withFactors(
                input,
                new FeFactors(good.loads(), good.error() / 2, good.history(), good.surface())));
    assertThat(doubtful.passed()).isFalse();
    assertThat(codes(doubtful.warnings())).containsOnlyOnce("not-converged");
  }

  @Test
  void aShapeOutsideTheSolversRangeIsWarnedOf() {
    assertThat(codes(ScfJob.run(read(shoulder(0.4, 0.5, 0.02)), ENGINE).warnings()))
        .contains("solver-range");
    assertThat(ScfJob.run(read(shoulder(40, 50, 2)), ENGINE).warnings()).isEmpty();
  }

  @Test
  void aLimitThatOnlyTheWeakestPartPassesIsWarnedOf() {
    String drawn = shoulder(40, 50, 0.9).replace("0.9", "'0.9 ± 0.2'");
    assertThat(check(drawn, STEEL, LOADS, NORTON).warnings())
        .anyMatch(warning -> warning.message().matches("At the worst tolerances.*r/d = 0.0175.*"));
  }

  @Test
  void theWorstCaseIsTheThinnestShaftWithTheSharpestFillet() {
    String drawn =
        "'notch': {'type': 'shoulder', 'smallDiameter': '40 +0/-0.2', 'largeDiameter': 50, 'fillet':"
            + " {'radius': '2 ± 0.5'}}";
    double nominal = assess(shoulder(40, 50, 2), STEEL, LOADS).safety().fatigue();
    String required =
        "'fatigue': {'requiredYieldSafety': 1, 'requiredSafety': " + 0.99 * nominal + "}";
    CheckResult result = check(drawn, STEEL, LOADS, required);
    WorstCase worst = requireNonNull(result.worstCase());
    assertThat(worst.lengths()).isEqualTo(Map.of("smallDiameter", 39.8, "fillet.radius", 1.5));
    assertThat(worst.safety()).isEqualTo(assess(shoulder(39.8, 50, 1.5), STEEL, LOADS).safety());
    assertThat(result.safety().fatigue()).isEqualTo(nominal);
    assertThat(result.passed()).isFalse();
    assertThat(codes(result.warnings())).contains("worst-case-fails");
  }
}
