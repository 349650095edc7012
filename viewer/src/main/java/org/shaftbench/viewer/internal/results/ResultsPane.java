package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * The right column: the verdict, the factors, and tabs of diagrams and notes. A large window takes
 * the first three diagrams out into a strip.
 */
@SuppressWarnings("serial")
public final class ResultsPane extends JPanel {
  private static final int IN_STRIP = 3;
  private static final int STRIP_HEIGHT = 290;

  private final VerdictCard verdict = new VerdictCard();
  private final FactorTable factors = new FactorTable();
  private final NotesPanel notes = new NotesPanel();
  private final JScrollPane notesTab = Widgets.scrolling(notes);
  private final Plots plots = new Plots();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JPanel strip = new JPanel(new GridLayout(1, 0, 1, 0));
  private final JComponent shaftTab;
  private final Stack top = new Stack(0);
  private boolean roomy;
  private boolean shaft;
  private int warningCount;

  /** Takes the tables of a whole shaft, which stand in for the factors and diagrams. */
  public ResultsPane(JComponent shaftTables) {
    super(new BorderLayout(0, 1));
    shaftTab = shaftTables;
    setBackground(Theme.RULE);
    top.add(verdict);
    top.add(factors);
    tabs.setName("results");
    tabs.setOpaque(true);
    tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    strip.setBackground(Theme.RULE);
    strip.setBorder(BorderFactory.createEmptyBorder(1, 0, 0, 0));
    strip.setPreferredSize(new Dimension(0, STRIP_HEIGHT));
    add(top, BorderLayout.NORTH);
    add(tabs);
    arrange();
  }

  /** The strip of diagrams, to be put under the 3D view. */
  public JComponent strip() {
    return strip;
  }

  /** Says whether the window has room for the strip. */
  public void setRoomy(boolean room) {
    if (room != roomy) {
      roomy = room;
      arrange();
    }
  }

  /** Shows one notch, with the chart of a load and the surface stress of a measure. */
  public void show(Findings findings, Load load, boolean vonMises) {
    setShaft(false);
    verdict.show(Verdict.of(findings).warned(findings.warnings().size()));
    factors.show(findings);
    plots.show(findings, load, vonMises);
    showNotes(
        findings.warnings(), findings.extras().advice(), findings.assumed(), findings.units());
  }

  /** Shows a whole shaft. */
  public void show(
      Verdict overall, List<Warning> warnings, List<Assumption> assumed, UnitSystem units) {
    setShaft(true);
    verdict.show(overall.warned(warnings.size()));
    showNotes(warnings, List.of(), assumed, units);
  }

  private void showNotes(
      List<Warning> warnings, List<String> advice, List<Assumption> assumed, UnitSystem units) {
    notes.show(warnings, advice, assumed, units);
    warningCount = warnings.size();
    titleNotes();
  }

  /** Hides it, and the strip, until there is a result. */
  public void clear() {
    setVisible(false);
    strip.setVisible(false);
  }

  private void setShaft(boolean whole) {
    if (whole != shaft || !isVisible()) {
      shaft = whole;
      setVisible(true);
      arrange();
    }
  }

  private void arrange() {
    tabs.removeAll();
    strip.removeAll();
    factors.setVisible(!shaft);
    strip.setVisible(roomy && !shaft && isVisible());
    if (shaft) {
      tabs.addTab("Shaft", shaftTab);
    } else {
      for (Map.Entry<String, FigurePanel> plot : plots.panels().entrySet()) {
        plot.getValue().setVisible(true);
        if (roomy && strip.getComponentCount() < IN_STRIP) {
          strip.add(titled(Plots.heading(plot.getKey()), plot.getValue()));
        } else {
          tabs.addTab(plot.getKey(), plot.getValue());
        }
      }
    }
    tabs.insertTab("", null, notesTab, null, roomy && !shaft ? 0 : tabs.getTabCount());
    tabs.setSelectedIndex(0);
    titleNotes();
  }

  private static JPanel titled(String title, JComponent plot) {
    JLabel label = Widgets.label(title);
    label.setFont(Theme.bold());
    label.setBorder(BorderFactory.createEmptyBorder(5, 8, 0, 8));
    JPanel panel = new JPanel(new BorderLayout());
    panel.setBackground(Theme.PAPER);
    panel.add(label, BorderLayout.NORTH);
    panel.add(plot);
    return panel;
  }

  private void titleNotes() {
    int tab = tabs.indexOfComponent(notesTab);
    tabs.setTitleAt(tab, warningCount == 0 ? "Notes" : "Notes (" + warningCount + ")");
    tabs.setForegroundAt(tab, warningCount == 0 ? null : Theme.CAUTION);
  }
}
