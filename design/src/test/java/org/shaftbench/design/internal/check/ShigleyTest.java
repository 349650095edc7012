package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.BOOK_STEP;
import static org.shaftbench.design.internal.check.Sections.NORTON;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.shoulder;
import static org.shaftbench.design.internal.check.Sections.step;
import static org.shaftbench.model.internal.UnitSystem.KPSI;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.option.Criterion;

class ShigleyTest {
  private static final String LOADS = "'loads': {'bending': 1260, 'torque': 1100}";
  private static final String SPECTRUM =
      "'spectrum': [{'cycles': 1e8, 'bending': 1260, 'torque': 1100}, {'cycles': 20000, 'bending':"
          + " 3500, 'torque': 2000}, {'cycles': 1000, 'bending': 5000, 'torque': 2500}]";

  @Test
  void showsTheFactorsOfTheBooksExample() {
    Assessment book = assess(BOOK_STEP, NORTON, LOADS, "'fatigue': {'reliability': 99}");
    assertThat(step(book, "ka")).isCloseTo(0.787, within(5e-4));
    assertThat(step(book, "kb")).isCloseTo(0.870, within(5e-4));
    assertThat(step(book, "ke")).isCloseTo(0.814, within(5e-4));
    assertThat(book.safety().fatigue()).isCloseTo(1.605, within(5e-4));
    assertThat(book.proof().life()).isInfinite();
    assertThat(book.proof().steps()).extracting(Step::key).doesNotHaveDuplicates();
    assertThat(book.assumed())
        .extracting(Assumption::key)
        .contains("finish", "fatigue.criterion", "fatigue.requiredSafety", "loads.rotating")
        .doesNotContain("fatigue.reliability", "scf.source");
  }

  @Test
  void unitsDoNotChangeTheAnswer() {
    Assessment metric =
        assess(
            shoulder(27.94, 41.91, 2.794),
            "'material': {'ultimate': '105 kpsi', 'yield': '82 kpsi'}",
            "'loads': {'bending': '1260 lbf*in', 'torque': '1100 lbf*in'}",
            NORTON);
    assertThat(metric.safety().fatigue())
        .isCloseTo(assess(BOOK_STEP, NORTON, LOADS).safety().fatigue(), within(1e-12));
  }

  @Test
  void axialLoadAloneHasNoSizeFactorAndItsAmplitudeCountsMore() {
    Proof proof =
        assess(
                "'notch': {'type': 'shoulder', 'smallDiameter': 50, 'largeDiameter': 60, 'bore': 30,"
                    + " 'fillet': {'radius': 3}}, 'material': {'ultimate': 600, 'yield': 400}",
                "'loads': {'axial': {'mean': -40000, 'amplitude': 20000}, 'peakFactor': 2}",
                "'scf': {'source': 'given', 'axial': 2}, 'fatigue': {'ka': 1, 'kf': {'axial': 1.7}}")
            .proof();
    double area = Math.PI / 4 * (2500 - 900);
    assertThat(proof.enduranceLimit()).isCloseTo(300, within(1e-9));
    assertThat(proof.stress().alternating()).isCloseTo(1.7 * 20000 / area / 0.85, within(1e-9));
    assertThat(proof.stress().mean()).isCloseTo(1.7 * 40000 / area, within(1e-9));
    assertThat(proof.stress().peak()).isCloseTo(2 * 2 * 60000 / area, within(1e-9));
    assertThat(proof.safety().againstYield()).isCloseTo(400 * area / 204000, within(1e-9));
  }

  @Test
  void aRangeOfBendingIsReadByWhetherTheShaftRotates() {
    String range = "'loads': {'bending': {'min': 400, 'max': 1260}, 'torque': 1100%s}";
    Assessment open = assess(BOOK_STEP, NORTON, range.formatted(""));
    Assessment turning = assess(BOOK_STEP, NORTON, range.formatted(", 'rotating': true"));
    Assessment still = assess(BOOK_STEP, NORTON, range.formatted(", 'rotating': false"));
    assertThat(turning.safety()).isEqualTo(assess(BOOK_STEP, NORTON, LOADS).safety());
    assertThat(open.proof().stress()).isEqualTo(still.proof().stress());
    assertThat(step(still, "kb")).isCloseTo(Math.pow(0.37 * 1.1 / 0.3, -0.107), within(1e-12));
    assertThat(codes(open.warnings())).contains("bending-mean");
    assertThat(codes(still.warnings())).doesNotContain("bending-mean");
  }

  @Test
  void theUsersOwnTestValuesReplaceTheEstimates() {
    Assessment usual = assess(BOOK_STEP, NORTON, LOADS);
    Assessment part = assess(BOOK_STEP, NORTON, LOADS, "'fatigue': {'enduranceLimit': 25}");
    Assessment specimen =
        assess(BOOK_STEP, NORTON, LOADS, "'fatigue': {'specimenEnduranceLimit': 42, 'kMisc': 0.5}");
    assertThat(part.proof().enduranceLimit()).isCloseTo(25 * KPSI, within(1e-9));
    assertThat(specimen.proof().enduranceLimit())
        .isCloseTo(usual.proof().enduranceLimit() * 42 / 52.5 * 0.5, within(1e-9));
  }

  @Test
  void designingForTheLifeFoundGivesASafetyOfOne() {
    String heavy = "'loads': {'bending': 3200, 'torque': 1100}";
    double life = assess(BOOK_STEP, NORTON, heavy).proof().life();
    assertThat(life).isCloseTo(239_010, withinPercentage(0.1));
    Assessment designed = assess(BOOK_STEP, NORTON, heavy, "'fatigue': {'cycles': " + life + "}");
    assertThat(designed.safety().fatigue()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aSpectrumsSafetyIsTheFactorThatBringsTheDamageToTheAllowedSum() {
    String haibach = "'fatigue': {'miner': 'haibach', 'allowedDamage': 0.3}";
    var input = Sections.read(BOOK_STEP, NORTON, SPECTRUM, haibach);
    double safety = SectionCheck.assess(input).safety().fatigue();
    var scaled = input.toBuilder().duty(input.requireDuty().times(safety)).build();
    assertThat(damage(SectionCheck.assess(scaled)).sum()).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void onlyHaibachCountsBlocksUnderTheEnduranceLimit() {
    Assessment original = assess(BOOK_STEP, NORTON, SPECTRUM);
    assertThat(damage(original).sum()).isCloseTo(0.7537, withinPercentage(0.1));
    assertThat(damage(original).blocks().get(0).damage()).isZero();
    assertThat(damage(original).blocks().stream().mapToDouble(Damage.Block::share).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(codes(original.warnings())).contains("miner-ignores-blocks");

    Assessment haibach = assess(BOOK_STEP, NORTON, SPECTRUM, "'fatigue': {'miner': 'haibach'}");
    Damage.Block gentle = damage(haibach).blocks().get(0);
    double limit = haibach.proof().enduranceLimit();
    double k = 3 / Math.log10(step(haibach, "f") * 105 * KPSI / limit);
    assertThat(gentle.life())
        .isCloseTo(1e6 * Math.pow(limit / gentle.stress(), 2 * k - 1), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"goodman", "gerber", "elliptic", "soderberg"})
  void aSpectrumOfOneEndlessBlockHasTheSafetyOfItsLoads(String name) {
    Criterion criterion = Criterion.valueOf(name.toUpperCase(java.util.Locale.ROOT));
    Assessment loads = assess(BOOK_STEP, NORTON, LOADS, "'fatigue': {'criterion': '" + name + "'}");
    Assessment block =
        assess(BOOK_STEP, NORTON, "'spectrum': [{'cycles': 1e9, 'bending': 1260, 'torque': 1100}]");
    assertThat(block.safety().criteria().get(criterion))
        .isCloseTo(loads.safety().fatigue(), within(1e-9));
  }

  private static Damage damage(Assessment assessment) {
    return Objects.requireNonNull(assessment.proof().damage());
  }
}
