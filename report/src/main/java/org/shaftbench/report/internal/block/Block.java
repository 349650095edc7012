package org.shaftbench.report.internal.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shaftbench.report.internal.plot.Figure;

/**
 * A part of a result, in plain words and the user's units. The terminal, the report and the window
 * each set it in their own way, and add no words of their own.
 */
public sealed interface Block
    permits Block.Section,
        Block.Group,
        Block.Verdict,
        Block.Paragraph,
        Block.Items,
        Block.Settings,
        Block.Calculation,
        Block.Picture,
        Block.Pair,
        Table {
  /** Sets each kind of block. */
  interface Visitor {
    void section(Section section);

    void verdict(Verdict verdict);

    void paragraph(Paragraph paragraph);

    void items(Items items);

    void table(Table table);

    void settings(Settings settings);

    void calculation(Calculation calculation);

    void picture(Picture picture);

    void pair(Pair pair);
  }

  /** Has the visitor set it. */
  void accept(Visitor visitor);

  /** What a level of detail shows of it, without groups and without anything empty. */
  List<Block> at(Detail detail);

  /** What a level of detail shows of them. */
  static List<Block> at(Detail detail, List<Block> blocks) {
    List<Block> shown = new ArrayList<>();
    for (Block block : blocks) {
      shown.addAll(block.at(detail));
    }
    return shown;
  }

  /** The blocks as one; with none it shows nothing. */
  static Block of(Block... blocks) {
    return of(List.of(blocks));
  }

  /** The blocks as one. */
  static Block of(List<? extends Block> blocks) {
    return new Group(detail -> List.copyOf(blocks));
  }

  /** A block that is shown from a level of detail on, and is not even made below it. */
  static Block from(Detail level, Supplier<Block> block) {
    return new Group(detail -> detail.reaches(level) ? List.of(block.get()) : List.of());
  }

  /** A section of these blocks. */
  static Block section(String title, Block... blocks) {
    return new Section(title, List.of(blocks));
  }

  /** A paragraph. */
  static Block text(String words) {
    return new Paragraph(words, Paragraph.Style.BODY);
  }

  /** A paragraph in small type. */
  static Block note(String words) {
    return new Paragraph(words, Paragraph.Style.NOTE);
  }

  /** A line at the margin, such as what the page is about. */
  static Block line(String words) {
    return new Paragraph(words, Paragraph.Style.LINE);
  }

  private static List<Block> unless(boolean empty, Block block) {
    return empty ? List.of() : List.of(block);
  }

  /** Blocks under a heading; one inside another is a subsection. */
  record Section(String title, List<Block> blocks) implements Block {
    /** Whether it only gathers titled parts, and so needs no heading where nothing is numbered. */
    public boolean onlyGathers() {
      Block first = blocks.get(0);
      return first instanceof Section || (first instanceof Table table && !table.title().isEmpty());
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.section(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      List<Block> shown = Block.at(detail, blocks);
      return unless(shown.isEmpty(), new Section(title, shown));
    }
  }

  /** Blocks that are made for a level of detail, and only when it is asked for. */
  record Group(Function<Detail, List<Block>> blocks) implements Block {
    @Override
    public void accept(Visitor visitor) {
      blocks.apply(Detail.REPORT).forEach(block -> block.accept(visitor));
    }

    @Override
    public List<Block> at(Detail detail) {
      return Block.at(detail, blocks.apply(detail));
    }
  }

  /**
   * The answer.
   *
   * @param headline the first words of its sentence, which can stand alone: "FAILS in fatigue"
   * @param rest the rest of the sentence, with its punctuation: ": safety 0.62, required 1.5."
   */
  record Verdict(
      Tone tone, String headline, String rest, List<SafetyFactor> factors, List<Block> details)
      implements Block {
    /**
     * A safety factor that a verdict rests on.
     *
     * @param name its aside says what it is taken on
     * @param required empty if nothing is required
     */
    public record SafetyFactor(Phrase name, String found, String required, Phrase remark) {}

    /** The whole sentence. */
    public String sentence() {
      return headline + rest;
    }

    /** The safety factors as a table. */
    public Table table() {
      Table table = new Table("", "lrrl", "Safety factor", "found", "required", "");
      for (SafetyFactor factor : factors) {
        table.row(
            factor.name, Phrase.of(factor.found).strong(true), factor.required, factor.remark);
      }
      return table;
    }

    /** The same with more details. */
    public Verdict with(Block... more) {
      return new Verdict(tone, headline, rest, factors, List.of(of(details), of(more)));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.verdict(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      return List.of(new Verdict(tone, headline, rest, factors, Block.at(detail, details)));
    }
  }

  /** Running text. */
  record Paragraph(String text, Style style) implements Block {
    /** How it is set. */
    public enum Style {
      LINE,
      BODY,
      NOTE
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.paragraph(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      return unless(text.isEmpty(), this);
    }
  }

  /** A list. An item in the tone of caution is a warning, and its aside is the warning's code. */
  record Items(List<Phrase> items) implements Block {
    /** A list of plain items. */
    public static Items plain(List<String> items) {
      return new Items(items.stream().map(Phrase::of).toList());
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.items(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      return unless(items.isEmpty(), this);
    }
  }

  /** Keys of a case file, each with its value. */
  record Settings(List<Map.Entry<String, String>> entries) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.settings(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      return unless(entries.isEmpty(), this);
    }
  }

  /** A calculation, step by step. */
  record Calculation(List<Line> lines) implements Block {
    /** A step, with the values that were put into its formula. */
    public record Line(
        String name,
        String symbol,
        String number,
        String unit,
        String formula,
        String values,
        String source) {}

    @Override
    public void accept(Visitor visitor) {
      visitor.calculation(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      return unless(lines.isEmpty(), this);
    }
  }

  /**
   * A figure, which is solved for and drawn only where it is shown.
   *
   * @param height in pixels; at most 900 fit on a sheet
   */
  record Picture(Supplier<Figure> figure, int height, String caption) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.picture(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      return unless(detail != Detail.REPORT, this);
    }
  }

  /** Two blocks, side by side where there is room. */
  record Pair(Block left, Block right) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.pair(this);
    }

    @Override
    public List<Block> at(Detail detail) {
      List<Block> first = left.at(detail);
      List<Block> second = right.at(detail);
      return unless(first.isEmpty() && second.isEmpty(), new Pair(of(first), of(second)));
    }
  }
}
