package org.shaftbench.validation.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.Load;

class SolidStudyTest {
  /** The independent solver has 2.467 and 3.173, where the fits give 2.2 and 3.03. */
  @Test
  void setsPetersonsSeatAndAHoleBesideTheirTables() {
    SolidStudy study = SolidStudy.run(List.of(0.02), List.of(0.2), 0.3, new Engine());
    assertThat(study.failures()).isEmpty();
    List<SolidStudy.Point> bending =
        study.points().stream().filter(point -> point.load() == Load.BENDING).toList();
    assertThat(bending)
        .extracting(SolidStudy.Point::table)
        .containsExactly("Peterson", "DIN 743", "Peterson");
    assertThat(bending.get(0).deviation()).isCloseTo(2.2 / 2.467 - 1, within(0.01));
    assertThat(bending.get(1).kt())
        .isCloseTo(2.0278 / (1 - 0.2 * 32 / (6 * Math.PI)), within(1e-3));
    assertThat(bending.get(2).deviation()).isCloseTo(3.03 / 3.173 - 1, within(0.01));
  }
}
