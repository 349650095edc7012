package org.shaftbench.design.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;

class TableFuzzTest {
  private static final String TABLE =
      "Steps\nname;d [mm];D;r;r2;height;bore;type\na;700;720;20;5;6;;\n\"b;c\";40,5;50;2;;;10;groove\n";

  private static final String CHARACTERS = "0123456789.,;\t\n\r\"'-+eE/ dDr[]()#|½Ø\u00a0\ud83d";
  private static final List<String> WORDS =
      List.of("1e999", "1e-999", "NaN", " in", "1/0", ";axial", ";units", "1,250");

  @Property(tries = 1000, seed = "9")
  void anyDamagedTableGivesNotchesOrAClearError(@ForAll Random random) {
    StringBuilder text = new StringBuilder(TABLE);
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      int at = random.nextInt(text.length());
      String added =
          random.nextInt(4) == 0
              ? WORDS.get(random.nextInt(WORDS.size()))
              : String.valueOf(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
      text.replace(at, at + random.nextInt(3), added);
    }
    try {
      for (Case input : NotchTableTest.cases(text.toString())) {
        assertThat(NotchLengths.of(input.requireNotch()).values()).allMatch(Double::isFinite);
      }
    } catch (BadInput fault) {
      assertThat(fault.problem()).doesNotContain("{}", "Exception").hasSizeBetween(10, 600);
    }
  }
}
