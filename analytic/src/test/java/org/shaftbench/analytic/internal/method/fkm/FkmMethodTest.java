package org.shaftbench.analytic.internal.method.fkm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.din.DinMethod;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.analytic.internal.notch.StressedArea;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.CaseBuilder;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.SteelGroup;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FkmOptions;
import org.shaftbench.model.internal.option.FkmOptions.SupportRule;

class FkmMethodTest {
  /** In %: the published figures have three digits. */
  private static final double PUBLISHED = 0.6;

  /** In %: four digits of an independent calculation by the same rules. */
  private static final double COMPUTED = 0.1;

  private static final Notch FORGING = new PlainSection(700, 0);

  /** A point of a 700 mm forging: Kt 1.8 in bending, and 1.4 in torsion. */
  private static final StressPoint POINT =
      new StressPoint(
          null,
          new PerLoad<>(1.8, 1.8, 1.4).map(kt -> NotchFactor.of(kt, 20, 0, "")),
          load ->
              load == Load.TORSION
                  ? new LocalStress(0, 0, 1.4, 0.053, 20_000)
                  : new LocalStress(1.8, 0.45, 0, 0.11, 11_000));

  @ParameterizedTest
  @CsvFileSource(resources = "published.csv", useHeadersInDisplayName = true)
  void reproducesThePublishedChains(ArgumentsAccessor row) {
    IntToDoubleFunction at = row::getDouble;
    FkmMaterial material =
        new FkmMaterial(
            at.applyAsDouble(1),
            at.applyAsDouble(2),
            new FkmMaterial.Constants(
                at.applyAsDouble(3),
                at.applyAsDouble(4),
                at.applyAsDouble(5),
                at.applyAsDouble(6),
                at.applyAsDouble(7),
                at.applyAsDouble(8)));
    double gradient = at.applyAsDouble(14);
    double n =
        row.get(15) == null
            ? material.stieler(gradient, 1)
            : material.mechanical(gradient, at.applyAsDouble(15)).support();
    double kr = material.roughness(at.applyAsDouble(11), 1);
    double kwk = FkmPart.design(n, at.applyAsDouble(9), kr, at.applyAsDouble(10));
    double wk = material.reversedStrength(1) / kwk;
    double kak =
        new MeanStressRule(material.meanSensitivity(1), false)
            .factor(at.applyAsDouble(12), at.applyAsDouble(13), wk);
    double[] found = {material.reversedStrength(1), kr, n, kwk, wk, kak, kak * wk};
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i])
          .as("column %s", 16 + i)
          .isCloseTo(at.applyAsDouble(16 + i), withinPercentage(PUBLISHED));
    }
  }

  /** The guideline's example 6.1 is a nominal proof, as is any without a field: 102 % at jD 1.2. */
  @Test
  void reproducesTheShoulderOfExample61() {
    Notch notch = new PlainSection(42, 0);
    Section section = new Section(42, 0);
    double bending = 150 * section.modulus(Load.BENDING);
    double torque = section.modulus(Load.TORSION);
    Case input =
        input(notch, 10, 2, new FkmOptions(SupportRule.STIELER, null, true))
            .material(
                new Material(
                    null, null, 1000.0, 800.0, SteelGroup.QUENCHED_TEMPERED, null, null, null))
            .duty(
                new Loads(
                    LoadRange.ZERO,
                    new LoadRange(-bending, bending, false),
                    new LoadRange(-50 * torque, 150 * torque, false),
                    false,
                    null))
            .build();
    Proof proof =
        prove(
            input,
            new StressPoint(
                null,
                new PerLoad<>(
                    NotchFactor.PLAIN,
                    NotchFactor.of(1.557, 5, 0.542, ""),
                    NotchFactor.of(1.283, 5, 0.23, ""))));
    assertThat(proof.strengths().ultimate()).isCloseTo(895, withinPercentage(COMPUTED));
    assertThat(1.2 / proof.safety().fatigue()).isCloseTo(1.02, withinPercentage(PUBLISHED));
  }

  @ParameterizedTest
  @CsvSource({
    "MECHANICAL, 2, 0, 0.7144, nstBending=0.9021 nvmBending=1.048 nbmBending=1 nBending=0.9451 kRoughnessBending=0.8849 kfBending=1.905 kwkBending=1.13 wkBending=212.3 mBending=0.11 kakBending=0.89 akBending=189 mean=121.2 wBending=240",
    "STIELER, 2, 0, 0.6403, nBending=1.063 kwkBending=1.013 wkBending=236.9 akBending=210.8",
    "MECHANICAL, 1, 0, 0.6785, kakBending=0.9372",
    "MECHANICAL, 2, 20, 0.9869, nTorsion=0.922 kRoughnessTorsion=0.9336 wkTorsion=122 kakTorsion=0.9029"
  })
  void provesALargeForging(
      SupportRule rule, int overloadCase, double shear, double utilisation, String steps) {
    Proof proof = prove(forging(rule, overloadCase).duty(loads(90, 70, shear)).build(), POINT);
    assertThat(1.5 / proof.safety().fatigue()).isCloseTo(utilisation, withinPercentage(COMPUTED));
    for (String pair : steps.split(" ", -1)) {
      String[] step = pair.split("=", -1);
      assertThat(step(proof, step[0]))
          .as(step[0])
          .isCloseTo(Double.parseDouble(step[1]), withinPercentage(COMPUTED));
    }
  }

  @Test
  void aSpectrumTakesTheElementaryRuleWithItsOwnDamageSum() {
    List<Spectrum.Block> blocks = new ArrayList<>();
    Map.of(1.0, 1e3, 0.7, 1e5, 0.3, 1e7)
        .forEach(
            (share, count) ->
                blocks.add(
                    new Spectrum.Block(
                        null, Lifetime.of(count), loads(90 * share, 70 * share, 0))));
    Spectrum spectrum = new Spectrum(blocks);
    Proof proof = prove(forging(SupportRule.MECHANICAL, 2).duty(spectrum).build(), POINT);
    assertThat(step(proof, "kbkBending")).isCloseTo(1.646, withinPercentage(COMPUTED));
    assertThat(1.5 / proof.safety().fatigue()).isCloseTo(0.4341, withinPercentage(COMPUTED));
    assertThat(proof.life()).isInfinite();

    Proof usedUp =
        prove(
            forging(SupportRule.MECHANICAL, 2)
                .duty(spectrum.times(proof.safety().fatigue()))
                .build(),
            POINT);
    Damage damage = Objects.requireNonNull(usedUp.damage());
    assertThat(damage.allowed()).isCloseTo(2 / Math.pow(10_101_000 / 42_107.0, 0.25), within(1e-9));
    assertThat(damage.sum()).isCloseTo(damage.allowed(), within(1e-9));
    assertThat(damage.blocks().stream().mapToDouble(Damage.Block::damage).sum())
        .isCloseTo(damage.sum(), within(1e-9));
  }

  /** The notch yields, and the section's plastic load governs: Rp/√((B/1.7)² + 3 (T/1.33)²). */
  @Test
  void theStaticProofEndsWhereTheSectionYields() {
    Proof proof = prove(forging(SupportRule.MECHANICAL, 2).duty(loads(180, 140, 0)).build(), POINT);
    assertThat(proof.stress().peak())
        .isCloseTo(Math.sqrt(180 * 180 - 180 * 45 + 45 * 45 + 3 * 140 * 140), within(1e-9));
    assertThat(proof.safety().againstYield())
        .isCloseTo(390 / Math.hypot(100 / 1.7, Math.sqrt(3) * 100 / 1.33), within(1e-9));
    StaticProof statics = new StaticProof(DinMethod.nominal(Case.of(FORGING)), 390);
    assertThat(1.5 * proof.stress().peak() / (390 * statics.support(2)))
        .isCloseTo(0.5611, withinPercentage(COMPUTED));
    assertThat(statics.support(9)).isCloseTo(Math.sqrt(210_000 * 0.05 / 390), within(1e-12));
  }

  @Test
  void theLifeIsWhereTheSafetyIsOne() {
    Case input = forging(SupportRule.MECHANICAL, 2).duty(loads(220, 70, 30)).build();
    double life = prove(input, POINT).life();
    assertThat(life).isBetween(1e4, 1e6);
    Case timed = input.toBuilder().fatigue(input.fatigue().withLifetime(Lifetime.of(life))).build();
    assertThat(prove(timed, POINT).safety().fatigue()).isCloseTo(1, within(1e-9));
  }

  /** On σ = exp(−s²/2) the integral of σ^30 is √(2π/30); a lower point has all above it too. */
  @Test
  void theStressedAreaIsTheIntegral() {
    double[] stresses =
        IntStream.rangeClosed(-500, 500).mapToDouble(i -> Math.exp(-i * i / 2e4)).toArray();
    double[] areas = DoubleStream.generate(() -> 0.01).limit(stresses.length).toArray();
    double[] found = StressedArea.of(stresses, areas);
    assertThat(found[500]).isCloseTo(Math.sqrt(2 * Math.PI / 30), within(1e-9));
    double direct =
        Arrays.stream(stresses)
            .map(stress -> 0.01 * Math.pow(Math.min(1, stress / stresses[600]), 30))
            .sum();
    assertThat(found[600]).isCloseTo(direct, within(1e-9));
  }

  /** A nominal stress in MPa for each local one. */
  private static Loads loads(double bending, double meanShear, double shear) {
    Section section = new Section(700, 0);
    double torque = section.modulus(Load.TORSION) / 1.4;
    return new Loads(
        LoadRange.ZERO,
        LoadRange.of(bending / 1.8 * section.modulus(Load.BENDING)),
        new LoadRange((meanShear - shear) * torque, (meanShear + shear) * torque, false),
        true,
        null);
  }

  private static CaseBuilder forging(SupportRule rule, int overloadCase) {
    return input(FORGING, 12.5, overloadCase, new FkmOptions(rule, null, null))
        .material(Material.of(600, 390));
  }

  private static CaseBuilder input(Notch notch, double rz, int overloadCase, FkmOptions own) {
    DinOptions shared = new DinOptions(rz, overloadCase, null, null, null, null, null);
    return Case.builder().notch(notch).fatigue(FatigueOptions.NONE.withDin(shared).withFkm(own));
  }

  private static Proof prove(Case input, StressPoint point) {
    FkmMethod method = new FkmMethod();
    Worksheet sheet = new Worksheet(new Notes(UnitSystem.SI));
    Strengths part = method.strengths(input, input.requireNotch().largeDiameter(), sheet);
    return method.prove(new LoadedSection(input, List.of(point), part), sheet);
  }

  private static double step(Proof proof, String key) {
    return proof.steps().stream()
        .filter(step -> step.key().equals(key))
        .findFirst()
        .orElseThrow()
        .result()
        .value();
  }
}
