package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.assess;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** What must hold for every notch, under every method. */
class NotchPropertiesTest {
  /** Relative: two meshes of one shape differ by up to the solver's tolerance. */
  private static final double MESH = 1e-3;

  /** Relative: the search for a spectrum's factor ends within a hundredth of this. */
  private static final double SEARCH = 1e-9;

  private static final PerLoad<Double> ONCE = PerLoad.of(load -> 1.0);

  static Stream<RandomDuty> cases() {
    return RandomDuty.each(12);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void moreLoadNeverHelps(RandomDuty duty) {
    String notch = twoArcs(duty.between(3, 8), duty.between(0.4, 2), duty.between(20, 50));
    Function<PerLoad<Double>, String> loads = duty.loads();
    for (Load more : Load.values()) {
      Safety before = null;
      for (double times : new double[] {0, 1e-4, 0.5, 1, 1.5}) {
        Safety after =
            safety(notch, duty, loads.apply(PerLoad.of(load -> load == more ? times : 1.0)));
        if (before != null) {
          assertThat(after.fatigue())
              .as("%s times %s", more, times)
              .isLessThanOrEqualTo(before.fatigue() * (1 + 1e-12));
          assertThat(after.againstYield()).isLessThanOrEqualTo(before.againstYield() * (1 + 1e-12));
        }
        before = after;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSharperCornerNeverHelpsAndNothingJumps(RandomDuty duty) {
    double first = duty.between(2, 5);
    double join = duty.between(25, 50);
    String loads = duty.loads().apply(ONCE);
    double before = safety(twoArcs(first, 1, join), duty, loads).fatigue();
    for (double second = 0.85; second > 0.3; second *= 0.85) {
      double after = safety(twoArcs(first, second, join), duty, loads).fatigue();
      // Kt grows no faster than the root of 1/r.
      assertThat(after)
          .as("R%s", second)
          .isBetween(before * Math.sqrt(0.85), before * (1 + 2 * MESH));
      before = after;
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFurtherNotchNeverHelps(RandomDuty duty) {
    String step =
        "{'x': 0, 'diameter': 50, 'radius': %s}, {'x': 0, 'diameter': 66}"
            .formatted(duty.between(1, 6));
    double depth = duty.between(0.03, 0.3);
    double x = -duty.between(40, 80);
    String score =
        "{'x': %s, 'diameter': 50}, {'x': %s, 'diameter': %s, 'radius': %s}, {'x': %s, 'diameter': 50}, "
            .formatted(x - depth, x, 50 - 2 * depth, depth * duty.between(0.3, 1.2), x + depth);
    String loads = duty.loads().apply(ONCE);
    assertThat(safety(profile(score + step), duty, loads).fatigue())
        .isLessThanOrEqualTo(safety(profile(step), duty, loads).fatigue() * (1 + MESH));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aStepIsTheSameAsAShoulderOrAProfile(RandomDuty duty) {
    double first = duty.between(3, 6);
    double second = duty.between(0.5, 2);
    double join = Math.toRadians(duty.between(20, 50));
    String loads = duty.loads().apply(ONCE);
    double edge = first * Math.tan(join / 2) + second * Math.tan((Math.PI / 2 - join) / 2);
    String points =
        "{'x': %s, 'diameter': 50, 'radius': %s}, {'x': 0, 'diameter': %s, 'radius': %s}, {'x': 0, 'diameter': 66}"
            .formatted(-edge * Math.cos(join), first, 50 + 2 * edge * Math.sin(join), second);
    Safety shoulder = safety(twoArcs(first, second, Math.toDegrees(join)), duty, loads);
    Safety profile = safety(profile(points), duty, loads);
    assertThat(profile.fatigue()).isCloseTo(shoulder.fatigue(), withinPercentage(100 * MESH));
    assertThat(profile.againstYield())
        .isCloseTo(shoulder.againstYield(), withinPercentage(100 * MESH));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void oneBlockEqualsPlainLoads(RandomDuty duty) {
    String notch = twoArcs(duty.between(3, 8), duty.between(0.4, 2), duty.between(20, 50));
    String loads = duty.loads().apply(ONCE);
    for (double cycles : new double[] {3e4, 1e6, 1e8}) {
      Safety plain =
          assess(
                  notch,
                  duty.steel().replace("'fatigue': {", "'fatigue': {'cycles': " + cycles + ", "),
                  "'loads': {" + loads + "}")
              .safety();
      Safety block =
          assess(notch, duty.steel(), "'spectrum': [{'cycles': " + cycles + ", " + loads + "}]")
              .safety();
      assertThat(block.fatigue())
          .as("%s cycles", cycles)
          .isCloseTo(plain.fatigue(), withinPercentage(1e-6));
      assertThat(block.againstYield()).isCloseTo(plain.againstYield(), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSpectrumIsNeverHelpedByMoreAndDoesNotMindASplit(RandomDuty duty) {
    String notch = twoArcs(duty.between(3, 8), duty.between(0.4, 2), duty.between(20, 50));
    Function<PerLoad<Double>, String> first = duty.loads();
    String usual = block(Math.pow(10, duty.between(4, 7)), duty.loads().apply(ONCE));
    String further = block(Math.pow(10, duty.between(2, 7)), duty.loads().apply(ONCE));
    double cycles = Math.pow(10, duty.between(2, 6));
    String rare = block(cycles, first.apply(ONCE));
    for (String rule :
        List.of(
            "",
            "'miner': 'original', ",
            "'miner': 'haibach', ",
            "'miner': 'elementary', ",
            "'corrosive': true, ",
            "'snCurve': {'limit': 200, 'slope': 7}, ")) {
      String steel = duty.steel().replace("'fatigue': {", "'fatigue': {" + rule);
      ToDoubleFunction<String> safety =
          blocks -> assess(notch, steel, "'spectrum': [" + blocks + "]").safety().fatigue();
      double before = safety.applyAsDouble(rare + ", " + usual);
      String split =
          block(0.3 * cycles, first.apply(ONCE))
              + ", "
              + usual
              + ", "
              + block(0.7 * cycles, first.apply(ONCE));
      assertThat(safety.applyAsDouble(split))
          .as(rule)
          .isCloseTo(before, withinPercentage(100 * SEARCH));
      assertThat(safety.applyAsDouble(rare + ", " + usual + ", " + further))
          .as(rule)
          .isLessThanOrEqualTo(before * (1 + SEARCH));
      for (Load more : Load.values()) {
        String heavier = block(cycles, first.apply(PerLoad.of(load -> load == more ? 1.3 : 1.0)));
        assertThat(safety.applyAsDouble(heavier + ", " + usual))
            .as("%s more %s", rule, more)
            .isLessThanOrEqualTo(before * (1 + SEARCH));
      }
    }
  }

  private static String block(double cycles, String loads) {
    return "{'cycles': " + cycles + ", " + loads + "}";
  }

  private static Safety safety(String notch, RandomDuty duty, String loads) {
    return assess(notch, duty.steel(), "'loads': {" + loads + "}").safety();
  }

  private static String twoArcs(double first, double second, double join) {
    return "'notch': {'type': 'shoulder', 'smallDiameter': 50, 'largeDiameter': 66, 'fillet': {'radii': [%s, %s], 'joinAngles': [%s]}}"
        .formatted(first, second, join);
  }

  private static String profile(String points) {
    return "'notch': {'type': 'profile', 'points': [" + points + "]}";
  }
}
