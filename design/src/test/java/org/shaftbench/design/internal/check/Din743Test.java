package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.shoulder;
import static org.shaftbench.design.internal.check.Sections.step;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.internal.Step;

class Din743Test {
  private static final String PART = shoulder(42, 50, 5) + ", 'material': '34CrMo4'";
  private static final String FORMULAS = "'scf': {'source': 'din743'}";
  private static final String LOADS =
      "'loads': {'bending': {'mean': 3636.79, 'amplitude': 363.679}, 'torque': {'mean': 1454.71,"
          + " 'amplitude': 436.414}}";

  /** The shoulder of the standard's Beiblatt 1, as open implementations quote it. */
  @ParameterizedTest
  @CsvSource({
    "k1Ultimate, 0.871", "k1Yield, 0.832", "ktBending, 1.557", "ktTorsion, 1.283",
    "betaBending, 1.497", "betaTorsion, 1.25", "k2Bending, 0.885", "kRoughnessBending, 0.902",
    "kRoughnessTorsion, 0.944", "kBending, 1.80", "kTorsion, 1.472", "wkBending, 241.9",
    "wkTorsion, 177.5", "psiBending, 0.1613", "psiTorsion, 0.1135", "mean, 529.1",
    "adkBending, 156.6", "adkTorsion, 142.8", "fkBending, 838.7", "fkTorsion, 461.1",
    "safetyFatigue, 2.617", "safetyYield, 1.40"
  })
  void followsTheWorkedShoulder(String key, double expected) {
    assertThat(step(assess(PART, FORMULAS, LOADS, din(", 'overloadCase': 1")), key))
        .isCloseTo(expected, withinPercentage(0.2));
  }

  @Test
  void overloadCaseTwoIsTheDefaultAndIsNamed() {
    Assessment ratio = assess(PART, FORMULAS, LOADS, din(""));
    assertThat(ratio.safety().fatigue()).isCloseTo(0.997, within(1e-3));
    assertThat(ratio.required()).isEqualTo(new Requirement(1.2, 1.2));
    assertThat(ratio.proof().steps()).extracting(Step::key).doesNotHaveDuplicates();
    assertThat(ratio.proof().steps()).anyMatch(step -> step.name().contains("overload case 2"));
  }

  @Test
  void aMeanThatLeavesNoAmplitudeGivesZeroNotItsSquare() {
    String loads = "'loads': {'bending': {'mean': 20000, 'amplitude': 100}}";
    Assessment broken = assess(PART, FORMULAS, loads, din(", 'overloadCase': 1"));
    assertThat(broken.safety().fatigue()).isZero();
    assertThat(broken.proof().life()).isZero();
    assertThat(codes(broken.warnings())).contains("strength-exhausted", "mean-above-strength");
  }

  @Test
  void aSteadyLoadCausesNoFatigueUnlessItBreaksThePart() {
    assertThat(assess(PART, FORMULAS, "'loads': {'torque': 900}", din("")).safety().fatigue())
        .isInfinite();
    assertThat(assess(PART, FORMULAS, "'loads': {'torque': 9000}", din("")).safety().fatigue())
        .isZero();
  }

  @Test
  void strongCompressionIsBoundedByYield() {
    String loads = "'loads': {'axial': {'mean': -800000, 'amplitude': 20000}}";
    Assessment ratio = assess(PART, FORMULAS, loads, din(""));
    Assessment fixed = assess(PART, FORMULAS, loads, din(", 'overloadCase': 1"));
    double area = Math.PI / 4 * 42 * 42;
    double yieldLimit = step(ratio, "fkAxial");
    assertThat(ratio.safety().fatigue()).isCloseTo(yieldLimit * area / 820000, within(1e-9));
    assertThat(fixed.safety().fatigue())
        .isCloseTo((yieldLimit * area - 800000) / 20000, within(1e-9));
  }

  @Test
  void finiteLifeRaisesEachAmplitudeOnItsOwnSlope() {
    String loads = "'loads': {'bending': 1900, 'torque': {'mean': 0, 'amplitude': 1800}}";
    Assessment endless = assess(PART, FORMULAS, loads, din(""));
    Assessment finite = assess(PART, FORMULAS, loads, din(", 'cycles': 1e4"));
    assertThat(step(finite, "adkBending") / step(endless, "adkBending"))
        .isCloseTo(Math.pow(100, 1 / 5.0), within(1e-12));
    assertThat(step(finite, "adkTorsion") / step(endless, "adkTorsion"))
        .isCloseTo(Math.pow(100, 1 / 8.0), within(1e-12));
    double life = endless.proof().life();
    assertThat(life).isBetween(1e4, 1e6);
    assertThat(assess(PART, FORMULAS, loads, din(", 'cycles': " + life)).safety().fatigue())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aHardCaseAndABoreTakeAwayStaticSupport() {
    Assessment hard = assess(PART, FORMULAS, LOADS, din(", 'hardCase': true, 'kv': 1.2"));
    assertThat(step(hard, "fkBending")).isEqualTo(step(hard, "yield"));
    assertThat(step(hard, "nTorsion")).isCloseTo(1 + Math.sqrt(0.23) / 5.01187, within(1e-6));
    Assessment hollow =
        assess(PART.replace("'fillet'", "'bore': 20, 'fillet'"), FORMULAS, LOADS, din(""));
    assertThat(step(hollow, "fkBending") / step(hollow, "yield"))
        .isCloseTo(1.1 * 1.05, within(1e-12));
  }

  @Test
  void finiteElementsGiveThePrincipalFactorAndAGradientNearTheFormulas() {
    CheckResult result = Sections.check(PART, LOADS, din(""));
    var fea = java.util.Objects.requireNonNull(result.scf().fea()).loads().bending();
    assertThat(step(result.assessment(), "ktBending")).isEqualTo(fea.kt());
    double yieldStrength = result.proof().strengths().yieldStrength();
    double root =
        (step(result.assessment(), "nBending") - 1) * Math.pow(10, 0.33 + yieldStrength / 712);
    SurfaceSample weakest =
        result.scf().fea().surface().stream()
            .filter(sample -> sample.place().equals(result.surface().critical()))
            .findFirst()
            .orElseThrow();
    assertThat(root * root).isCloseTo(weakest.loads().bending().gradient(), within(1e-9));
    // The standard's 0.542 is itself only a fit.
    assertThat(fea.gradient()).isCloseTo(0.542, withinPercentage(25));
  }

  @Test
  void onlyTheStrengthsThatTheUserLeavesToTheCatalogueAreReduced() {
    String thick = shoulder(140, 160, 5) + ", " + LOADS + ", " + FORMULAS + ", " + din("");
    var mixed =
        assess(thick, "'material': {'name': '42CrMo4', 'ultimate': 900}").proof().strengths();
    assertThat(mixed.ultimate()).isEqualTo(900);
    assertThat(mixed.yieldStrength()).isCloseTo(900 * 0.66, within(1e-9));
    String grouped = "'material': {'ultimate': 900, 'yield': 700, 'group': 'quenched-tempered'}";
    assertThat(assess(thick, grouped).proof().strengths().ultimate())
        .isCloseTo(900 * 0.74, within(1e-9));
  }

  @Test
  void roughnessIsRequired() {
    assertThatThrownBy(() -> assess(PART, FORMULAS, LOADS, "'fatigue': {'method': 'din743'}"))
        .hasMessageContaining("fatigue.rz");
  }

  private static String din(String more) {
    return "'fatigue': {'method': 'din743', 'rz': 5" + more + "}";
  }
}
