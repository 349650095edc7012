package org.shaftbench.viewer.internal.window;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.awt.Dimension;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.text.NotchText;
import org.shaftbench.report.internal.text.TextPage;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Faults;

/** The Size button: finds the diameter, shows the way there, and offers to put it in the case. */
record Sizing(Window owner, CaseDocument document, Engine engine) {
  private static final int TABLE_WIDTH = 520;
  private static final int TABLE_ROWS = 12;

  void run() {
    Document tree = document.tree();
    if (Trees.isShaft(tree)) {
      Waiting.on(owner, "Sizing", () -> ShaftJob.size(CaseReader.read(tree), engine))
          .ifPresent(this::show);
    } else {
      Waiting.on(owner, "Sizing", () -> SizeJob.run(CaseReader.read(tree), engine))
          .ifPresent(this::offer);
    }
  }

  private void offer(SizeResult result) {
    Requirement required = result.check().assessment().required();
    SizeResult.Trial preferred = result.preferred();
    List<String[]> rows = new ArrayList<>();
    result
        .iterations()
        .forEach(trial -> rows.add(row("Trial " + (rows.size() + 1), trial, required)));
    List<String> answers = new ArrayList<>(List.of("Use " + length(result.diameter()), "Close"));
    if (preferred != null) {
      rows.add(row("Next preferred size", preferred, required));
      answers.add(0, "Use " + length(preferred.diameter()));
    }
    String words =
        "The smallest diameter is %s, with the %s kept; %s governs."
            .formatted(length(result.diameter()), result.hold().key(), result.governing().key());
    Object[] message = {
      Faults.message(words),
      Faults.message(
          NotchText.describe(new TextPage(document.units()), result.check().scf().notch())),
      table(rows, "", "Diameter", "Fatigue safety", "Yield safety", "Result"),
      warnings(result.check().warnings())
    };
    int answer =
        JOptionPane.showOptionDialog(
            owner,
            message,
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
    List<String[]> rows = new ArrayList<>();
    for (ShaftSize.Need need : size.needs()) {
      SizeResult sized = need.size();
      rows.add(
          new String[] {
            need.notch().place().describe(document.units()),
            length(need.diameter()),
            sized == null ? "–" : length(sized.diameter()),
            sized == null ? "" : sized.governing().key()
          });
    }
    String stiffness =
        size.stiffnessScale().isPresent()
            ? " For stiffness, all diameters must be at least %s times those drawn."
                .formatted(
                    Numbers.fixed(Math.ceil(1000 * size.stiffnessScale().getAsDouble()) / 1000, 3))
            : "";
    Object[] message = {
      Faults.message("The diameter that each section needs under its present loads." + stiffness),
      table(rows, "Section", "Drawn", "Needed", "Governed by"),
      warnings(size.check().warnings())
    };
    JOptionPane.showMessageDialog(owner, message, "Size", JOptionPane.PLAIN_MESSAGE);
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

  private String[] row(String name, SizeResult.Trial trial, Requirement required) {
    return new String[] {
      name,
      length(trial.diameter()),
      Show.safety(trial.safety().fatigue(), required.fatigue()),
      Show.safety(trial.safety().againstYield(), required.againstYield()),
      trial.passed() ? "passes" : "fails"
    };
  }

  private static JScrollPane table(List<String[]> rows, String... titles) {
    JTable table = new JTable(rows.toArray(String[][]::new), titles);
    table.setEnabled(false);
    ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(JLabel.LEADING);
    table.getColumnModel().getColumn(0).setPreferredWidth(TABLE_WIDTH / 3);
    table.setPreferredScrollableViewportSize(
        new Dimension(TABLE_WIDTH, Math.min(TABLE_ROWS, rows.size()) * table.getRowHeight()));
    return new JScrollPane(table);
  }

  private static Object warnings(List<Warning> warnings) {
    return warnings.stream()
        .limit(4)
        .map(warning -> Faults.message("Warning: " + warning.message()))
        .toArray();
  }

  private String length(double mm) {
    return document.units().format(Quantity.length(mm), 5);
  }
}
