package org.shaftbench.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;

class TextKitTest {
  @Test
  void columnsLineUp() {
    assertThat(
            TerminalText.of(new Table("", "lr").row("a", "1.5").row("軸", "20.25").row("long", "3")))
        .isEqualTo("  a       1.5\n  軸    20.25\n  long      3\n");
  }

  @Test
  void aWideTableWrapsAndLosesNoWord() {
    String text =
        TerminalText.of(
            new Table("", "lrl").row("name ".repeat(20).strip(), "1", "word ".repeat(60).strip()));
    assertThat(text.lines()).allMatch(line -> line.length() <= TerminalText.WIDTH);
    assertThat(text.strip().split("\\s+")).hasSize(81);
  }

  @Test
  void aLongTableSaysWhatItLeavesOutAndDropsAnEmptyColumn() {
    Table table =
        new Table("", "lrr", "Name", "Empty", "x [mm]").row("a", "", 1).row("b", "", 2).atMost(1);
    assertThat(TerminalText.of(table).lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("  Name   x"),
            line -> assertThat(line).isEqualTo("        mm"),
            line -> assertThat(line).isEqualTo("  a      1"),
            line -> assertThat(line).contains("1 more rows are in the JSON result"));
  }

  @Test
  void nothingIsMadeForWhatATerminalDoesNotShow() {
    Block picture =
        new Block.Picture(
            () -> {
              throw new AssertionError("drawn");
            },
            100,
            "A picture.");
    Block inputs =
        Block.from(
            Detail.FULL,
            () -> {
              throw new AssertionError("made");
            });
    assertThat(TerminalText.of(Block.section("Pictures", picture, inputs), Block.line("Shown")))
        .isEqualTo("Shown\n");
  }

  @Test
  void aNumberStaysWithItsUnit() {
    assertThat(TerminalText.of(Block.line("x".repeat(94) + " 700 mm"))).endsWith("\n700 mm\n");
  }

  @Test
  void noControlCharacterSurvives() {
    assertThat(
            TerminalText.of(
                Block.line("a" + (char) 27 + "[2J" + (char) 0x9b + "\rb" + (char) 0x202e)))
        .isEqualTo("a\\u001b[2J\\u009b b\\u202e\n");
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
    assertThat(new Show(UnitSystem.US).length(38.1)).isEqualTo("1.5 in");
    assertThat(new Show(UnitSystem.SI).quantity(123_456_789, Dimension.MOMENT))
        .isEqualTo("123457 N·m");
    assertThat(Show.cycles(9.9996e6)).isEqualTo("1e7");
  }
}
