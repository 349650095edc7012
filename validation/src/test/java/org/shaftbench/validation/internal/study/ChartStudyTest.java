package org.shaftbench.validation.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.FeCurve;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;

class ChartStudyTest {
  private static final Engine ENGINE = new Engine(1e-3, 2);

  @Test
  void theDefaultGridIsLargeAndPassesTheChartsEnds() {
    StudyGrid grid = StudyGrid.DEFAULT;
    assertThat(2 * grid.diameterRatios().size() * grid.radiusRatios().size())
        .isGreaterThanOrEqualTo(500);
    assertThat(grid.diameterRatios()).anyMatch(q -> q < 1.01).anyMatch(q -> q > 6);
    assertThat(grid.radiusRatios()).anyMatch(r -> r < 0.002).anyMatch(r -> r > 0.3);
  }

  @Test
  void onlyPointsInRangeAreScored() {
    Study study = ChartStudy.run(StudyGrid.parse("1.5", "0.01,0.1", 0, 0.3), List.of(), ENGINE);
    FitScore norton =
        FitScore.of(Family.SHOULDER, Load.AXIAL, ScfSource.NORTON, study.points()).orElseThrow();
    assertThat(norton.points()).extracting(GridPoint::radiusRatio).containsExactly(0.1);
    assertThat(norton.worstPoint().fe().axial().kt()).isCloseTo(2.114, withinPercentage(0.15));
    assertThat(norton.worst()).isCloseTo(1.914 / 2.114 - 1, within(0.002));
    assertThat(norton.shareUnsafe()).isEqualTo(1);
    assertThat(study.sources(Family.GROOVE, Load.AXIAL)).doesNotContain(ScfSource.TIPTON);
    assertThat(study.failures()).isEmpty();
  }

  @Test
  void aBoreChangesTheSolutionButNotTheFitsRange() {
    Study study = ChartStudy.run(StudyGrid.parse("2", "0.1", 0.4, 0.3), List.of(), ENGINE);
    GridPoint shoulder = study.points(Family.SHOULDER).get(0);
    assertThat(shoulder.fe().axial().kt()).isCloseTo(2.166, withinPercentage(0.15));
    assertThat(shoulder.inRange(ScfSource.NORTON, Load.AXIAL)).isTrue();
  }

  @Test
  void aTwoRadiusShapeIsTheMillShaftsFillet() {
    TwoRadiusShape mill = new TwoRadiusShape(720 / 700.0, 6 / 700.0, 20 / 6.0, 5 / 6.0);
    Study study =
        ChartStudy.run(
            StudyGrid.parse("1.5", "0.1", 0, 0.3), List.of(mill, mill.singleRadius()), ENGINE);
    assertThat(6 * mill.length()).isCloseTo(10.385, within(0.001));
    assertThat(study.twoRadius().get(mill).bending().kt()).isCloseTo(1.948, withinPercentage(0.15));
    assertThat(study.twoRadius().get(mill.singleRadius()).bending().kt())
        .isCloseTo(2.4, withinPercentage(0.15));
  }

  @Test
  void aGeometryThatFailsOrDoesNotConvergeIsNamedAndLeftOut() {
    Function<TurnedNotch, FeFactors> solver =
        notch -> {
          FeFactors factors = ENGINE.factors(notch, 0.3);
          if (notch.equals(Family.SHOULDER.notch(1.5, 0.05, 0))) {
            throw new CalculationException("no mesh");
          }
          double tolerance = notch instanceof Groove ? 0 : factors.tolerance();
          return new FeFactors(factors.loads(), tolerance, factors.history());
        };
    Study study =
        ChartStudy.run(StudyGrid.parse("1.5", "0.05,0.1", 0, 0.3), List.of(), ENGINE, solver);
    assertThat(study.failures())
        .hasSize(3)
        .startsWith("The shoulder with D/d 1.5 and r/d 0.05: no mesh")
        .filteredOn(failure -> failure.contains("groove"))
        .hasSize(2)
        .allMatch(failure -> failure.contains("did not reach the tolerance"));
    assertThat(study.points()).extracting(GridPoint::radiusRatio).containsExactly(0.1);
    assertThat(study.scores()).extracting(FitScore::family).containsOnly(Family.SHOULDER);
  }

  @Test
  void aFlatGroovesCurveKeepsItsWidth() {
    Groove groove = new Groove(40, 44, 0.2, 2, false, 0);
    FeCurve curve = FeCurve.through(ScfJob.run(Case.of(groove), ENGINE)).orElseThrow();
    assertThat(curve.at(curve.radiusRatio())).isEqualTo(groove);
    assertThat(curve.at(curve.to())).isEqualTo(Groove.of(40, 44, 1));
  }

  @Test
  void rangesAreSpacedByTheLogarithmOfTheStepAndTheRadius() {
    StudyGrid grid = StudyGrid.parse("2:1.01:3", "0.001:0.1:3", 0, 0.3);
    assertThat(grid.diameterRatios()).containsExactly(1.01, 1.1, 2.0);
    assertThat(grid.radiusRatios()).containsExactly(0.001, 0.01, 0.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ",", "a", "NaN", "0", "3", "0.1:0.2", "0:0.2:4", "0.1:0.2:2.5", "0.1:0.2:1e9"})
  void aBadListNamesItsFlag(String list) {
    assertThatThrownBy(() -> StudyGrid.parse(null, list, 0, 0.3))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("--radius-ratios: ");
  }
}
