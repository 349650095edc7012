package org.shaftbench.analytic.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.option.ScfSource;

class ChartsTest {
  @ParameterizedTest
  @CsvSource({
    "NORTON, 1.914, 1.698, 1.459",
    "PILKEY, 1.860, 1.743, 1.413",
    "ROARK, 1.867, 1.733, 1.375",
    "DIN743, 1.892, 1.720, 1.380",
    "TIPTON, 2.107, 1.815, 1.392"
  })
  void givesTheCheckValues(ScfSource source, double axial, double bending, double torsion) {
    Shoulder notch = shoulder(150, 10);
    assertThat(kt(notch, source, Load.AXIAL)).isCloseTo(axial, within(6e-4));
    assertThat(kt(notch, source, Load.BENDING)).isCloseTo(bending, within(6e-4));
    assertThat(kt(notch, source, Load.TORSION)).isCloseTo(torsion, within(6e-4));
    assertThat(Charts.of(notch)).hasSize(15).allMatch(ChartValue::inRange);
  }

  @Test
  void nortonInterpolatesKtBetweenRowsAndHoldsTheLast() {
    double between = (0.93836 * Math.pow(0.1, -0.25759) + 0.97098 * Math.pow(0.1, -0.21796)) / 2;
    assertThat(kt(shoulder(135, 10), ScfSource.NORTON, Load.BENDING))
        .isCloseTo(between, within(1e-12));
    ChartValue beyond = value(shoulder(300, 10), ScfSource.NORTON, Load.TORSION);
    assertThat(beyond.kt()).isCloseTo(0.86331 * Math.pow(0.1, -0.23865), within(1e-12));
    assertThat(beyond.outOfRange()).isEqualTo("D/d = 3 is above 2");
  }

  @Test
  void nortonsDeepGroovesGoTowardsTheInfiniteRowInTheInverseRatio() {
    double halfway = (0.99372 * Math.pow(0.1, -0.39352) + 0.99383 * Math.pow(0.1, -0.38231)) / 2;
    ChartValue deep = value(Groove.of(100, 400, 10), ScfSource.NORTON, Load.AXIAL);
    assertThat(deep.kt()).isCloseTo(halfway, within(1e-12));
    assertThat(deep.inRange()).isTrue();
  }

  @Test
  void aCubicFitGivesItsNumberUpToTwiceItsLimitAndNoFurther() {
    assertThat(value(shoulder(140, 5), ScfSource.PILKEY, Load.TORSION).inRange()).isTrue();
    ChartValue outside = value(shoulder(140, 2.5), ScfSource.PILKEY, Load.TORSION);
    assertThat(outside.inRange()).isFalse();
    assertThat(outside.kt()).isGreaterThan(1);
    assertThat(value(shoulder(140, 2.49), ScfSource.PILKEY, Load.TORSION).kt()).isNull();
    assertThat(value(shoulder(102, 8), ScfSource.ROARK, Load.BENDING).kt()).isNotNull();
    assertThat(value(shoulder(102, 8.1), ScfSource.ROARK, Load.BENDING).kt()).isNull();
  }

  @Test
  void boresSlopingFacesAndFlatBottomsAreOutOfEveryRange() {
    List<Notch> misfits =
        List.of(
            new Shoulder(100, 150, new SingleArc(10), 90, 30),
            new Shoulder(100, 150, new SingleArc(10), 45, 0),
            new Groove(100, 120, 5, 14, false, 0));
    for (Notch notch : misfits) {
      assertThat(Charts.of(notch)).isNotEmpty().allMatch(v -> !v.inRange() && v.kt() != null);
    }
  }

  @Test
  void groovesHaveNoFitOfTiptonAndNoAxialOneOfRoark() {
    Groove groove = Groove.of(100, 120, 5);
    assertThat(Charts.of(groove)).hasSize(11).noneMatch(v -> v.source() == ScfSource.TIPTON);
    assertThat(Charts.of(groove, ScfSource.ROARK, Load.AXIAL)).isEmpty();
    for (ChartValue value : Charts.of(groove)) {
      assertThat(value.kt())
          .as("%s", value)
          .isCloseTo(kt(groove, ScfSource.DIN743, value.load()), withinPercentage(10));
    }
  }

  @Test
  void onlyDinCoversAnUndercutAndTakesItAtItsRoot() {
    Undercut undercut = new Undercut(40, 50, 0.8, 0.3, 2.5, 0, 0);
    assertThat(kt(undercut, ScfSource.DIN743, Load.BENDING))
        .isEqualTo(kt(Shoulder.of(39.4, 50, new SingleArc(0.8)), ScfSource.DIN743, Load.BENDING));
    assertThat(Charts.of(undercut)).allMatch(v -> v.inRange() == (v.source() == ScfSource.DIN743));
  }

  @Test
  void theSingleRadiusMeetsTheFaceAtTheSameHeightAtMostTheSteps() {
    TwoArcs arcs = new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6);
    assertThat(singleRadius(Shoulder.of(700, 720, arcs))).isEqualTo(6);
    assertThat(singleRadius(Shoulder.of(700, 720, new EllipticFillet(30, 12)))).isEqualTo(10);
    assertThat(singleRadius(new Shoulder(700, 720, arcs, 60, 0))).isEqualTo(12);
    assertThat(ChartShape.singleRadius(shoulder(150, 10))).isEmpty();
  }

  @Test
  void everyNumberIsFiniteAndPositiveOverTheSolversRange() {
    for (double large = 100.2; large <= 1000; large = 100 + (large - 100) * 1.5) {
      for (double radius = 0.01; radius <= 200; radius *= 1.5) {
        for (Notch notch : List.of(shoulder(large, radius), Groove.of(100, large, radius))) {
          assertThat(Charts.of(notch))
              .as("%s", notch)
              .allMatch(v -> v.kt() == null || (v.kt() > 0 && Double.isFinite(v.kt())));
        }
      }
    }
  }

  private static double singleRadius(Shoulder shoulder) {
    return ChartShape.singleRadius(shoulder).orElseThrow().fillet().largestRadius();
  }

  private static Shoulder shoulder(double large, double radius) {
    return Shoulder.of(100, large, new SingleArc(radius));
  }

  private static ChartValue value(Notch notch, ScfSource source, Load load) {
    return Charts.of(notch, source, load).orElseThrow();
  }

  private static double kt(Notch notch, ScfSource source, Load load) {
    return Objects.requireNonNull(value(notch, source, load).kt());
  }
}
