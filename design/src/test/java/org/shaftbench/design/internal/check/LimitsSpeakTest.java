package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shaftbench.design.internal.check.Sections.BOOK_STEP;
import static org.shaftbench.design.internal.check.Sections.NORTON;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.shoulder;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsSpeakTest {
  /**
   * Each row has a value just inside a limit and one just outside, put in for the question mark.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          size-factor-range | 254 | 255 | ?  | {'ultimate': 600, 'yield': 400} | {}
          din743-size-range | 500 | 501 | ?  | {'ultimate': 600, 'yield': 400} | {'method': 'din743', 'rz': 5}
          thick-section     | 40  | 100 | ?  | '1050 CD'                       | {}
          thick-section     | 40  | 100 | ?  | '4140 Q&T 540'                  | {}
          thick-section     | 400 | 450 | ?  | '42CrMo4'                       | {}
          strength-reduced  | 13  | 14  | ?  | '42CrMo4'                       | {}
          sensitivity-range | 345 | 344 | 40 | {'ultimate': ?, 'yield': 200}   | {}
          sensitivity-range | 1516| 1518| 40 | {'ultimate': ?, 'yield': 900}   | {}
          sharp-notch       | 3   | 2   | ?  | {'ultimate': 600, 'yield': 400} | {}
          high-temperature  | 300 | 301 | 40 | '1050 CD'                       | {'temperature': ?}
          temperature-range | 537 | 539 | 40 | '1050 CD'                       | {'temperature': ?}
          temperature-range | 20  | -20 | 40 | '1050 CD'                       | {'temperature': ?}
          low-cycle         | 1000| 999 | 40 | '1050 CD'                       | {'cycles': ?}
          """)
  void aLimitWarnsOnlyOnceItIsPassed(
      String code,
      String inside,
      String outside,
      String diameter,
      String material,
      String fatigue) {
    assertThat(warnings(inside, diameter, material, fatigue)).doesNotContain(code);
    assertThat(warnings(outside, diameter, material, fatigue)).contains(code);
  }

  @Test
  void aLifeUnderAThousandCyclesIsZero() {
    Assessment brief = assess(BOOK_STEP, NORTON, "'loads': {'bending': 8000}");
    assertThat(brief.proof().life()).isZero();
    assertThat(codes(brief.warnings())).contains("low-cycle");
    Assessment asked =
        assess(BOOK_STEP, NORTON, "'loads': {'bending': 100}, 'fatigue': {'cycles': 500}");
    assertThat(asked.safety().fatigue()).isZero();
  }

  @Test
  void aMeanStressAboveTheStrengthLeavesNoLife() {
    Assessment torn = assess(BOOK_STEP, NORTON, "'loads': {'bending': 10, 'torque': 20000}");
    assertThat(torn.proof().life()).isZero();
    assertThat(torn.passed()).isFalse();
    assertThat(codes(torn.warnings())).contains("mean-above-strength");
  }

  @Test
  void noLoadIsInfinitelySafe() {
    for (String fatigue : List.of("{}", "{'method': 'din743', 'rz': 5}")) {
      Assessment idle = assess(BOOK_STEP, NORTON, "'loads': {'bending': 0}, 'fatigue': " + fatigue);
      assertThat(idle.margin()).isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(idle.proof().life()).isEqualTo(Double.POSITIVE_INFINITY);
    }
  }

  private static List<String> warnings(String value, String size, String material, String fatigue) {
    double d = Double.parseDouble(size.replace("?", value));
    return codes(
        assess(
                shoulder(d, 1.2 * d, 0.06 * d),
                NORTON,
                "'loads': {'bending': 0.01, 'torque': 0.01}",
                "'material': " + material.replace("?", value),
                "'fatigue': " + fatigue.replace("?", value))
            .warnings());
  }
}
