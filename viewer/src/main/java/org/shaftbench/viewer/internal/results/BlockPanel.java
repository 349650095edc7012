package org.shaftbench.viewer.internal.results;

import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Sets blocks in the window, one under another. */
@SuppressWarnings("serial")
public final class BlockPanel extends Stack implements Block.Visitor {
  /** A shaft of hundreds of notches may have as many warnings; the report lists them all. */
  private static final int MOST_ITEMS = 60;

  private final Supplier<Document> tree;
  private List<Block> shown = List.of();

  /** An empty panel. */
  public BlockPanel() {
    this(() -> Document.of(Node.EMPTY));
  }

  /** An empty panel that puts the keys and paths of this case into the words of its forms. */
  public BlockPanel(Supplier<Document> tree) {
    super(6);
    this.tree = tree;
    setBackground(Theme.PAPER);
    // So that the keyboard can scroll it.
    setFocusable(true);
    setBorder(BorderFactory.createEmptyBorder(3, 10, 5, 10));
  }

  /** Shows all of the blocks, in place of those before. */
  public void show(List<Block> blocks) {
    List<Block> next = Block.at(Detail.REPORT, blocks);
    if (!next.equals(shown)) {
      shown = next;
      removeAll();
      next.forEach(block -> block.accept(this));
      revalidate();
      repaint();
    }
  }

  @Override
  public void section(Block.Section section) {
    if (!section.onlyGathers()) {
      add(Widgets.heading(section.title()));
    }
    section.blocks().forEach(block -> block.accept(this));
  }

  @Override
  public void verdict(Block.Verdict verdict) {
    add(
        new Paragraph(
            KeyWords.plain(tree.get(), verdict.sentence()),
            Theme.bold(),
            Theme.of(verdict.tone(), Theme.INK)));
    verdict.table().at(Detail.REPORT).forEach(block -> block.accept(this));
    verdict.details().forEach(block -> block.accept(this));
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    boolean note = paragraph.style() == Block.Paragraph.Style.NOTE;
    add(
        new Paragraph(
            KeyWords.plain(tree.get(), paragraph.text()),
            note ? Theme.small() : Theme.font(),
            note ? Theme.MUTED : Theme.INK));
  }

  @Override
  public void items(Block.Items items) {
    List<Phrase> all = items.items();
    all.stream()
        .limit(MOST_ITEMS)
        .forEach(item -> barred(item.text(), Theme.of(item.tone(), Theme.ACCENT)));
    if (all.size() > MOST_ITEMS) {
      Block.note("The report lists " + (all.size() - MOST_ITEMS) + " more.").accept(this);
    }
  }

  @Override
  public void table(Table table) {
    if (!table.title().isEmpty()) {
      add(Widgets.heading(table.title()));
    }
    add(TableView.of(table.title().isEmpty() ? getName() : table.title(), table));
    if (!table.note().isEmpty()) {
      Block.note(table.note()).accept(this);
    }
  }

  @Override
  public void settings(Block.Settings settings) {
    Document now = tree.get();
    StringJoiner lines = new StringJoiner("\n");
    for (Map.Entry<String, String> entry : settings.entries()) {
      String value = KeyWords.value(now, entry.getKey(), entry.getValue());
      lines.add(KeyWords.place(now, entry.getKey()) + " = " + Terms.capital(value));
    }
    barred(lines.toString(), Theme.RULE);
  }

  @Override
  public void calculation(Block.Calculation calculation) {
    add(new StepsView(calculation.lines()));
  }

  @Override
  public void picture(Block.Picture picture) {
    FigurePanel panel = new FigurePanel();
    panel.setPreferredSize(new Dimension(0, picture.height()));
    panel.show(picture.figure().get());
    add(panel);
    Block.note(picture.caption()).accept(this);
  }

  @Override
  public void pair(Block.Pair pair) {
    pair.left().accept(this);
    pair.right().accept(this);
  }

  private void barred(String text, Color color) {
    Paragraph paragraph = new Paragraph(KeyWords.plain(tree.get(), text), Theme.font(), Theme.INK);
    paragraph.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 3, 0, 0, color),
            BorderFactory.createEmptyBorder(0, 7, 0, 0)));
    add(paragraph);
  }
}
