package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;

/** A single notch beside its hub. */
class HubCheckTest {
  private static final Engine ENGINE = new Engine();
  private static final String STEP =
      "'type': 'shoulder', 'smallDiameter': 40, 'largeDiameter': 46, 'fillet': 1.5";
  private static final String DIN = "'method': 'din743', 'rz': 6.3";
  private static final List<String> METHODS =
      List.of("'requiredSafety': 1.2", DIN, "'method': 'fkm', 'rz': 6.3");

  private static Case read(String notch, String duty, String fatigue) {
    String text =
        "{'notch': {%s}, 'material': {'ultimate': 900, 'yield': 700}, %s, 'fatigue': {%s}}";
    return CaseReader.read(Document.parse(text.formatted(notch, duty, fatigue).replace('\'', '"')));
  }

  private static String hub(String keys) {
    return STEP + ", 'hub': {'outerDiameter': 80, 'length': 40, " + keys + "}";
  }

  private static CheckResult check(String notch, String loads, String fatigue) {
    return CheckJob.brief(read(notch, "'loads': {" + loads + "}", fatigue), ENGINE);
  }

  private static HubResult solved(CheckResult result) {
    return Objects.requireNonNull(result.scf().hub());
  }

  private static SeatProof seat(CheckResult result) {
    return Objects.requireNonNull(result.assessment().seat());
  }

  /** The last of the reference hubs. */
  @Test
  void theProofRestsOnTheSeatedFactorAndFeaStaysBare() {
    CheckResult result =
        check(hub("'interference': 0.012, 'friction': 0.1"), "'bending': 1000", DIN);
    assertThat(solved(result).worst().kt(Load.BENDING)).isCloseTo(2.286, withinPercentage(0.5));
    assertThat(result.proof().kt().get(Load.BENDING)).isCloseTo(2.286, withinPercentage(0.5));
    assertThat(Objects.requireNonNull(result.scf().fea()).get(Load.BENDING).kt())
        .isCloseTo(2.196, withinPercentage(0.1));
    assertThat(solved(result).pressure()).isCloseTo(17.701, withinPercentage(0.5));
    assertThat(result.warnings()).extracting(Warning::code).contains("hub-opens");
    assertThat(seat(result).governs()).isFalse();
  }

  @Test
  void aFarHubLeavesTheFilletAsItIsAndItsSeatIsAPressFit() {
    for (String method : METHODS) {
      String loads = "'bending': 600, 'torque': 300";
      CheckResult far = check(hub("'interference': 0.03, 'gap': 70"), loads, method);
      double bare = check(STEP, loads, method).safety().fatigue();
      double fit = check("'type': 'pressFit', 'diameter': 46", loads, method).safety().fatigue();
      assertThat(seat(far).fillet().fatigue()).as(method).isCloseTo(bare, withinPercentage(0.7));
      assertThat(seat(far).proof().safety().fatigue()).isCloseTo(fit, withinPercentage(1e-6));
      assertThat(far.safety().fatigue()).isCloseTo(Math.min(bare, fit), withinPercentage(0.7));
    }
  }

  @Test
  void moreLoadNeverRaisesASafety() {
    Random random = new Random(3);
    for (int trial = 0; trial < 2; trial++) {
      String notch =
          hub(
              "'interference': %s, 'friction': %s"
                  .formatted(0.02 + 0.04 * random.nextDouble(), 0.08 + 0.2 * random.nextDouble()));
      double torque = random.nextDouble();
      for (String method : METHODS) {
        List<Safety> safeties =
            DoubleStream.of(300, 600, 700, 1200)
                .mapToObj(
                    moment ->
                        seat(check(
                                notch,
                                "'bending': %s, 'torque': %s".formatted(moment, torque * moment),
                                method))
                            .fillet())
                .toList();
        assertThat(safeties)
            .extracting(Safety::fatigue)
            .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(safeties)
            .extracting(Safety::againstYield)
            .isSortedAccordingTo(Comparator.reverseOrder());
      }
    }
  }

  @Test
  void theFitsTensionIsAMeanStressAndItsCompressionIsNone() {
    for (String method : METHODS) {
      CheckResult flush = check(hub("'interference': 0.05"), "'bending': 600", method);
      assertThat(Objects.requireNonNull(solved(flush).worst().stress()).assemblyStress())
          .isNegative();
      assertThat(flush.proof().stress().mean()).isZero();
      CheckResult back = check(hub("'interference': 0.05, 'gap': 5"), "'bending': 600", method);
      double tension = Objects.requireNonNull(solved(back).worst().stress()).assemblyStress();
      double local =
          back.proof().stress().mean()
              * (method.equals(DIN)
                  ? Objects.requireNonNull(back.proof().kt().get(Load.BENDING))
                  : 1);
      assertThat(tension).isGreaterThan(10);
      assertThat(local).as(method).isCloseTo(tension, withinPercentage(5));
    }
  }

  @Test
  void aRangeOrAFitIsAsWeakAsTheWorseOfItsLimits() {
    String loads = "'bending': 600";
    double worse =
        Stream.of("0.018", "0.059")
            .mapToDouble(
                limit -> check(hub("'interference': " + limit), loads, DIN).safety().fatigue())
            .min()
            .orElseThrow();
    for (String fit :
        List.of(
            "'fit': 'H7/s6'",
            "'interference': {'min': 0.018, 'max': 0.059}",
            "'interference': '0.0385 ±0.0205'")) {
      CheckResult result = check(hub(fit), loads, DIN);
      assertThat(result.safety().fatigue()).as(fit).isCloseTo(worse, withinPercentage(0.05));
      assertThat(solved(result).fits()).hasSize(2);
      assertThat(result.worstCase()).isNull();
    }
  }

  /** Smaller loads slip less, and so have higher factors than the largest. */
  @Test
  void aSpectrumDoesAtLeastTheDamageOfItsBlocksAlone() {
    String notch = hub("'interference': 0.05");
    String fatigue = "'requiredSafety': 1, 'miner': 'elementary'";
    ToDoubleFunction<String> damage =
        blocks ->
            Objects.requireNonNull(
                    CheckJob.brief(read(notch, "'spectrum': [" + blocks + "]", fatigue), ENGINE)
                        .proof()
                        .damage())
                .sum();
    List<String> blocks =
        IntStream.range(0, 7)
            .mapToObj(
                i ->
                    "{'cycles': %s, 'bending': %d}".formatted(1e3 * Math.pow(3, i), 1500 - 150 * i))
            .toList();
    assertThat(damage.applyAsDouble(String.join(",", blocks.subList(0, 4))))
        .isCloseTo(blocks.stream().limit(4).mapToDouble(damage).sum(), withinPercentage(3));
    double exact = blocks.stream().mapToDouble(damage).sum();
    assertThat(damage.applyAsDouble(String.join(",", blocks))).isBetween(exact, 1.3 * exact);
    long before = ENGINE.solves();
    damage.applyAsDouble(
        IntStream.range(0, 300)
            .mapToObj(i -> "{'cycles': 100, 'bending': %d}".formatted(1500 - 4 * i))
            .collect(Collectors.joining(",")));
    assertThat(ENGINE.solves() - before).isLessThanOrEqualTo(5);
  }

  @Test
  void aSizeAndAnAdvisedDiameterHoldWhenTheyAreCheckedAnew() {
    Case input = read(hub("'interference': 0.05"), "'loads': {'bending': 1500}", DIN);
    SizeResult size = SizeJob.run(input, ENGINE);
    assertThat(size.check().assessment().margin()).isBetween(1.0, 1.005);
    Assessment scaled =
        SectionCheck.assess(
            size.check().input(), FactorSources.solved(input, ENGINE).scaled(size.diameter() / 40));
    assertThat(scaled.margin())
        .isCloseTo(size.check().assessment().margin(), withinPercentage(0.2));
  }

  @Test
  void withoutLoadsThereAreTheTwoLimits() {
    HubResult hub =
        Objects.requireNonNull(
            ScfJob.run(read(hub("'interference': 0.05"), "'title': 'none'", DIN), ENGINE).hub());
    double loaded =
        Objects.requireNonNull(
            solved(check(hub("'interference': 0.05"), "'bending': 600", DIN))
                .worst()
                .kt(Load.BENDING));
    assertThat(hub.worst().kt(Load.BENDING)).isNull();
    assertThat(loaded)
        .isBetween(hub.limits().sliding().bending(), hub.limits().sticking().bending());
  }

  @Test
  void aRingAgainstAnUndercutIsTakenToBeCountersunk() {
    String notch =
        "'type': 'undercut', 'smallDiameter': 40, 'largeDiameter': 50, 'din509': 'E 0.8x0.3', 'hub': {'seat': 'small', 'outerDiameter': 60, 'length': 20, 'interference': 0.03}";
    CheckResult result = check(notch, "'bending': 200", DIN);
    assertThat(result.assumed()).extracting(Assumption::key).contains("notch.hub.chamfer");
    assertThat(solved(result).settled()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'seat': 'small', 'interference': 0.03 | notch.hub: cuts into the shaft",
        "'seat': 'small', 'gap': -1, 'interference': 0.03 | notch.hub.gap: is -1 mm, so the ring cuts",
        "'gap': -40, 'interference': 0.03 | notch.hub.gap: is -40 mm, but the hub is only",
        "'gap': 0 | notch.hub.interference: is missing",
        "'interference': 30 | notch.hub.interference: is 30 mm",
        "'interference': [0.05, 0.02] | notch.hub.interference: runs from",
        "'interference': 'H7/s6' | notch.hub.interference: is \"H7/s6\", which is an ISO fit",
        "'fit': 'tight' | notch.hub.fit:",
        "'interference': 0.03, 'friction': 2 | notch.hub.friction: is 2"
      })
  void aHubThatCannotSitIsRefused(String keys, String message) {
    assertThatThrownBy(() -> check(hub(keys), "'bending': 600", DIN))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(message);
  }
}
