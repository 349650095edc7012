package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.content.FactorContent;
import org.shaftbench.report.internal.content.Remarks;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * The right column: the verdict, the factors, the notes, and tabs of diagrams. A large window takes
 * three diagrams out into a strip, and in a short one the notes become a tab too.
 */
@SuppressWarnings("serial")
public final class ResultsPane extends JPanel {
  private static final int IN_STRIP = 3;
  private static final int PLOT_HEIGHT = 290;
  private static final int NOTES_HEIGHT = 150;

  private final VerdictCard verdict = new VerdictCard();
  private final BlockPanel factors = new BlockPanel();
  private final BlockPanel notes = new BlockPanel();
  private final JScrollPane notesPane = Widgets.scrolling(notes);
  private final Plots plots = new Plots();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JPanel strip = new JPanel(new GridLayout(1, 0, 1, 0));
  private final JPanel lower = new JPanel(new BorderLayout(0, 1));
  private final JComponent shaftTables;
  private final Stack top = new Stack(0);
  private List<Plots.Kind> diagrams = List.of();
  private boolean roomy;
  private boolean shaft;
  private int warningCount;
  private @Nullable Arrangement arranged;

  private record Arrangement(
      List<Plots.Kind> diagrams, boolean shaft, boolean roomy, boolean tall) {}

  /** Takes the tables of a whole shaft, which stand in for the factors and diagrams. */
  public ResultsPane(JComponent shaftTables) {
    super(new BorderLayout(0, 1));
    this.shaftTables = shaftTables;
    top.add(verdict);
    top.add(factors);
    factors.setName("factors");
    notes.setName("notes");
    tabs.setName("results");
    tabs.setOpaque(true);
    tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    strip.setBorder(BorderFactory.createEmptyBorder(1, 0, 0, 0));
    for (JComponent part : List.of(strip, tabs)) {
      part.setPreferredSize(new Dimension(0, PLOT_HEIGHT));
    }
    List.of(this, strip, lower).forEach(part -> part.setBackground(Theme.RULE));
    add(top, BorderLayout.NORTH);
    add(lower);
  }

  /** The strip of diagrams, to be put under the 3D view. */
  public JComponent strip() {
    return strip;
  }

  /** Says whether the window has room for the strip. */
  public void setRoomy(boolean room) {
    roomy = room;
    arrange();
  }

  /** Hides it, and the strip, until there is a result. */
  public void clear() {
    setVisible(false);
    strip.setVisible(false);
  }

  /** Says in the verdict itself whether it still belongs to the case. */
  public void setStale(boolean stale) {
    verdict.setStale(stale);
  }

  /** Shows one notch, maybe of a whole shaft, with the chart of a load and a measure's stress. */
  public void show(Findings findings, @Nullable ShaftResult whole, Load load, boolean vonMises) {
    shaft = false;
    diagrams = plots.show(findings, load, vonMises);
    Table sources = FactorContent.sources(findings.scf(), findings.check());
    factors.show(List.of(sources.rows().isEmpty() ? Block.note(sources.note()) : sources));
    notes.show(findings.notes());
    conclude(
        whole == null ? findings.verdict() : within(findings.verdict(), whole),
        findings.warnings());
  }

  /** Shows a whole shaft. */
  public void show(ShaftResult whole) {
    shaft = true;
    diagrams = List.of();
    notes.show(
        List.of(
            Remarks.warnings(whole.warnings()),
            Remarks.assumed(whole.assumed(), whole.input().units())));
    conclude(ShaftVerdict.of(whole), whole.warnings());
  }

  @Override
  public void doLayout() {
    top.setSize(getWidth(), top.getHeight());
    arrange();
    super.doLayout();
  }

  /** So that the pass of one section is not taken for the shaft's. */
  private static Block.Verdict within(Block.Verdict section, ShaftResult whole) {
    String rest = "The whole shaft " + (whole.passed() ? "passes." : "does not pass.");
    return new Block.Verdict(
            section.tone(),
            "Section: " + section.headline(),
            section.rest(),
            section.factors(),
            section.details())
        .with(Block.text(rest));
  }

  private void conclude(Block.Verdict answer, List<Warning> warnings) {
    warningCount = Caveats.warnings(warnings).size();
    verdict.show(answer, warnings);
    setVisible(true);
    arrange();
  }

  private void arrange() {
    factors.setVisible(!shaft);
    boolean tall = getHeight() - top.getPreferredSize().height > PLOT_HEIGHT + NOTES_HEIGHT;
    Arrangement wanted = new Arrangement(diagrams, shaft, roomy, tall);
    if (!wanted.equals(arranged)) {
      arranged = wanted;
      place(tall && !shaft);
    }
    strip.setVisible(isVisible() && strip.getComponentCount() > 0);
    int tab = tabs.indexOfComponent(notesPane);
    if (tab >= 0) {
      tabs.setTitleAt(tab, warningCount == 0 ? "Notes" : "Notes (" + warningCount + ")");
      tabs.setForegroundAt(tab, warningCount == 0 ? null : Theme.CAUTION);
    }
  }

  private void place(boolean notesApart) {
    Component selected = tabs.getTabCount() > 1 ? tabs.getSelectedComponent() : null;
    List.of(tabs, strip, lower).forEach(JComponent::removeAll);
    if (shaft) {
      tabs.addTab("Shaft", shaftTables);
    }
    for (Plots.Kind kind : diagrams) {
      if (roomy && strip.getComponentCount() < IN_STRIP) {
        strip.add(titled(kind.heading, plots.panel(kind)));
      } else {
        tabs.addTab(roomy ? kind.heading : kind.tab, plots.panel(kind));
      }
    }
    if (notesApart) {
      notesPane.setVisible(true);
      lower.add(notesPane);
    } else {
      tabs.insertTab("", null, notesPane, null, roomy && !shaft ? 0 : tabs.getTabCount());
    }
    if (tabs.getTabCount() > 0) {
      tabs.setSelectedIndex(shaft ? 0 : Math.max(0, tabs.indexOfComponent(selected)));
      lower.add(tabs, notesApart ? BorderLayout.SOUTH : BorderLayout.CENTER);
    }
    lower.revalidate();
    strip.revalidate();
    repaint();
  }

  private static JPanel titled(String title, JComponent plot) {
    JLabel label = Widgets.label(title);
    label.setFont(Theme.bold());
    label.setBorder(BorderFactory.createEmptyBorder(5, 8, 0, 8));
    JPanel panel = new JPanel(new BorderLayout());
    panel.setBackground(Theme.PAPER);
    panel.add(label, BorderLayout.NORTH);
    plot.setVisible(true);
    panel.add(plot);
    return panel;
  }
}
