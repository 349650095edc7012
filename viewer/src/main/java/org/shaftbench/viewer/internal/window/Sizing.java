package org.shaftbench.viewer.internal.window;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.awt.Dimension;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.content.ShaftContent;
import org.shaftbench.report.internal.content.SizeContent;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.results.BlockPanel;

/** The Size button: finds the diameter, shows the way there, and offers to put it in the case. */
record Sizing(Window owner, CaseDocument document, Engine engine) {
  private static final int WIDTH = 680;
  private static final int MOST_HEIGHT = 480;

  void run() {
    Document tree = document.tree();
    if (Trees.isShaft(tree)) {
      Waiting.on(owner, "Sizing", () -> Job.shaftSize().run(CaseReader.read(tree), engine))
          .ifPresent(this::show);
    } else {
      Waiting.on(owner, "Sizing", () -> Job.sectionSize().run(CaseReader.read(tree), engine))
          .ifPresent(this::offer);
    }
  }

  private void offer(SizeResult result) {
    Show show = new Show(document.units());
    SizeResult.Trial preferred = result.preferred();
    List<String> answers =
        new ArrayList<>(List.of("Use " + show.atLeast(result.diameter()), "Close"));
    if (preferred != null) {
      answers.add(0, "Use " + show.length(preferred.diameter()));
    }
    int answer =
        JOptionPane.showOptionDialog(
            owner,
            sheet(SizeContent.brief(result)),
            "Size",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            answers.toArray(),
            answers.get(0));
    if (answer >= 0 && answer < answers.size() - 1) {
      Notch notch =
          answer == 0 && preferred != null ? preferred.notch() : result.check().scf().notch();
      document.edit(tree -> withNotch(tree, notch, result.check().input()));
    }
  }

  private void show(ShaftSize size) {
    JScrollPane sheet = sheet(ShaftContent.size(size, engine).blocks());
    JOptionPane.showMessageDialog(owner, sheet, "Size", JOptionPane.PLAIN_MESSAGE);
  }

  /** What the terminal would print of the blocks. */
  private static JScrollPane sheet(List<Block> blocks) {
    BlockPanel panel = new BlockPanel();
    panel.show(Block.at(Detail.USUAL, blocks));
    panel.setSize(WIDTH, 1);
    JScrollPane pane = new JScrollPane(panel);
    pane.setPreferredSize(
        new Dimension(WIDTH, Math.min(MOST_HEIGHT, panel.getPreferredSize().height + 4)));
    return pane;
  }

  /** The tree with another notch, which keeps the old one's note and tolerances. */
  private static Document withNotch(Document tree, Notch notch, Case sized) {
    UnitSystem units = sized.units();
    Document next = CaseKeys.NOTCH.set(tree, NotchWriter.write(notch, units));
    for (DrawingTolerance tolerance : sized.tolerances()) {
      String path = CaseKeys.NOTCH + "." + tolerance.key();
      String band = deviation(tolerance.upper(), units) + "/" + deviation(tolerance.lower(), units);
      Node length = next.get(path);
      next = length == null ? next : next.with(path, Node.of(length.display() + " " + band));
    }
    Key<?> key = CaseKeys.NOTE.in(CaseKeys.NOTCH);
    Node note = key.get(tree);
    return note == null ? next : key.set(next, note);
  }

  private static String deviation(double mm, UnitSystem units) {
    String size = Numbers.significant(Math.abs(units.fromInternal(mm, LENGTH)), 10);
    return (mm < 0 ? "-" : "+") + size;
  }
}
