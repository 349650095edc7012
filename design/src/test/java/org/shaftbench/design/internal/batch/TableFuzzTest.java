package org.shaftbench.design.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.shaftbench.design.internal.Case;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.NotchLengths;

class TableFuzzTest {
  private static final String TABLE =
      "Steps\nname;d [mm];D;r;r2;height;bore;type\na;700;720;20;5;6;;\n\"b;c\";40,5;50;2;;;10;groove\n";

  record Edit(int at, int removed, String added) {}

  @Property(tries = 2000, seed = "9")
  void anyDamagedTableGivesNotchesOrAClearError(@ForAll("edits") List<Edit> edits) {
    StringBuilder text = new StringBuilder(TABLE);
    for (Edit edit : edits) {
      int at = Math.min(edit.at, text.length());
      text.replace(at, at + edit.removed, edit.added);
    }
    try {
      for (Case input : NotchTableTest.cases(text.toString())) {
        assertThat(NotchLengths.of(input.requireNotch()).values()).allMatch(Double::isFinite);
      }
    } catch (BadInput fault) {
      assertThat(fault.problem()).doesNotContain("{}", "Exception").hasSizeBetween(10, 600);
    }
  }

  @Provide
  Arbitrary<List<Edit>> edits() {
    Arbitrary<String> added =
        Arbitraries.oneOf(
            Arbitraries.strings().withChars("0123456789.,;\t\n\r\"'-+eE/ dDr[]()#|").ofMaxLength(4),
            Arbitraries.strings().all().ofMaxLength(3),
            Arbitraries.of("1e999", "1e-999", "NaN", " in", "1/0", "½", ";axial", ";units"));
    return Arbitraries.integers()
        .between(0, TABLE.length())
        .flatMap(
            at -> Arbitraries.integers().between(0, 3).flatMap(n -> added.map(s -> new Edit(at, n, s))))
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }
}
