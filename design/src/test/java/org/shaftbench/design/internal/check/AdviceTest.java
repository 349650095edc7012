package org.shaftbench.design.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shaftbench.design.internal.check.Sections.MILL_STEP;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.read;
import static org.shaftbench.design.internal.check.Sections.shoulder;

import org.junit.jupiter.api.Test;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.design.internal.check.Advice.Kind;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.material.Steel;

class AdviceTest {
  private static final String STEP = shoulder(40, 50, 0.8);
  private static final String STEEL = "'material': '1045 CD'";
  private static final String DUTY =
      "'loads': {'bending': 480, 'torque': 500}, 'fatigue': {'requiredSafety': 1.3}";

  @Test
  void theDiameterAdvisedPassesAndALittleLessDoesNot() {
    double d = requireNonNull(advice(check(STEP, STEEL, DUTY), Kind.DIAMETER).length());
    assertThat(assess(shoulder(d, 1.25 * d, d / 50), STEEL, DUTY).passed()).isTrue();
    d *= 0.999;
    assertThat(assess(shoulder(d, 1.25 * d, d / 50), STEEL, DUTY).passed()).isFalse();
  }

  @Test
  void theRadiusAdvisedPassesAndALittleLessDoesNotInAFewSolves() {
    Engine engine = new Engine();
    CheckResult result = CheckJob.run(read(STEP, STEEL, DUTY), engine);
    double radius = requireNonNull(advice(result, Kind.RADIUS).length());
    assertThat(assess(shoulder(40, 50, radius), STEEL, DUTY).passed()).isTrue();
    assertThat(assess(shoulder(40, 50, 0.95 * radius), STEEL, DUTY).passed()).isFalse();
    assertThat(engine.solves()).isLessThanOrEqualTo(6);
  }

  @Test
  void aGroundFinishBringsWhatIsSaid() {
    assertThat(advice(check(STEP, STEEL, DUTY), Kind.FINISH).safety())
        .isEqualTo(assess(STEP, STEEL, DUTY, "'finish': 'ground'").safety());
  }

  @Test
  void exactlyTheSteelsListedPass() {
    var listed = advice(check(STEP, STEEL, DUTY), Kind.MATERIAL).steels();
    assertThat(listed).isNotEmpty();
    for (Steel steel : Steels.all()) {
      assertThat(assess(STEP, "'material': '" + steel.name() + "'", DUTY).passed())
          .as(steel.name())
          .isEqualTo(listed.contains(steel.name()));
    }
  }

  @Test
  void whereNoRadiusCanHelpNoneIsSolvedFor() {
    Engine engine = new Engine();
    String loads = "'loads': {'bending': 7e6, 'torque': 4e6}";
    CheckResult mill = CheckJob.run(read(MILL_STEP, loads), engine);
    assertThat(advice(mill, Kind.RADIUS).mends()).isFalse();
    assertThat(engine.solves()).isEqualTo(2);
  }

  @Test
  void aDesignThatPassesGetsNone() {
    assertThat(check(shoulder(60, 75, 1.2), STEEL, DUTY).advice()).isEmpty();
  }

  private static Advice advice(CheckResult result, Kind kind) {
    return result.advice().stream().filter(each -> each.kind() == kind).findFirst().orElseThrow();
  }
}
