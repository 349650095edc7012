package org.shaftbench.analytic.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Groove;

class RingGrooveFactorTest {
  /** The groove is as wide as it is deep, and lies at the diameter that was tested. */
  @Test
  void aNarrowGrooveIsWorseThanTheUpperLimitOfAWideOne() {
    Groove narrow = new Groove(30, 36, 0.1, 3, true, 0);
    Strengths steel = new Strengths(1000, 800);
    assertThat(DinTables.ringGroove(narrow, Load.BENDING, steel).kt())
        .isCloseTo(4 * 1.08, within(1e-12));
    assertThat(DinTables.ringGroove(narrow, Load.TORSION, steel).kt())
        .isCloseTo(2.5 * 1.08, within(1e-12));
  }
}
