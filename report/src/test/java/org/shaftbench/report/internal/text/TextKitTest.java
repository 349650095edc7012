package org.shaftbench.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Show;

class TextKitTest {
  private final TextPage page = new TextPage(UnitSystem.SI);

  @Test
  void columnsLineUp() {
    page.table(new TextTable("lr").row("a", "1.5").row("軸", "20.25").row("long", "3"));
    assertThat(page.toString()).isEqualTo("  a       1.5\n  軸    20.25\n  long      3\n");
  }

  @Test
  void aWideTableWrapsAndLosesNoWord() {
    page.table(
        new TextTable("lrl").row("name ".repeat(20).strip(), "1", "word ".repeat(60).strip()));
    assertThat(page.toString().lines()).allMatch(line -> line.length() <= TextPage.WIDTH);
    assertThat(page.toString().strip().split("\\s+")).hasSize(81);
  }

  @Test
  void aNumberStaysWithItsUnit() {
    page.line("x".repeat(94) + " 700 mm");
    assertThat(page.toString()).endsWith("\n700 mm\n");
  }

  @Test
  void noControlCharacterSurvives() {
    page.line("a" + (char) 27 + "[2J" + (char) 0x9b + "\rb" + (char) 0x202e);
    assertThat(page.toString()).isEqualTo("a\\u001b[2J\\u009b b\\u202e\n");
  }

  @Test
  void aNearMissDoesNotLookMet() {
    assertThat(Show.safety(1.4996, 1.5)).isEqualTo("1.4996");
    assertThat(Show.safety(1.5004, 1.5)).isEqualTo("1.50");
    assertThat(Show.safety(1.2345, 1.234)).isEqualTo("1.235");
    assertThat(Show.safety(Double.POSITIVE_INFINITY, 1.5)).isEqualTo("infinite");
  }

  @Test
  void numbersAreShownInThePagesUnits() {
    assertThat(new TextPage(UnitSystem.US).length(38.1)).isEqualTo("1.5 in");
    assertThat(page.quantity(123_456_789, Dimension.MOMENT)).isEqualTo("123457 N·m");
    assertThat(Show.cycles(9.9996e6)).isEqualTo("1e7");
  }
}
