package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.content.Remarks;
import org.shaftbench.report.internal.content.ShaftSummary;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.LazyTabs;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * The right column: the verdict, a shaft's ranking, and tabs for the notch in view, the shaft's
 * other results and the notes. The notch's charts stand below, or in a short window become a tab.
 */
@SuppressWarnings("serial")
public final class ResultsPane extends JPanel {
  private static final int CHART_HEIGHT = 270;
  private static final int LEAST_TABS_HEIGHT = 200;
  private static final int HIGH = 900;
  private static final double RANKING_SHARE = 0.25;

  private final VerdictCard verdict = new VerdictCard();
  private final Ranking ranking;
  private final BlockPanel factors;
  private final BlockPanel advice;
  private final JScrollPane advicePane;
  private final BlockPanel tables = new BlockPanel();
  private final BlockPanel notes;
  private final JScrollPane tablesPane = Widgets.scrolling(tables);
  private final JScrollPane notesPane;
  private final JPanel chartsTab = new JPanel(new BorderLayout());
  private final Plots plots = new Plots();
  private final LazyTabs tabs = new LazyTabs("results");
  private @Nullable ShaftResult whole;
  private @Nullable NotchResult notch;
  private @Nullable Findings findings;

  /** The ranking sets the document's selection. */
  public ResultsPane(CaseDocument document) {
    super(null);
    ranking = new Ranking(document.selection()::select);
    factors = new BlockPanel(document::tree);
    notes = new BlockPanel(document::tree);
    notesPane = Widgets.scrolling(notes);
    advice = new BlockPanel(document::tree);
    advicePane = Widgets.scrolling(advice);
    advice.setName("advice");
    factors.setName("factors");
    tables.setName("shaft results");
    notes.setName("notes");
    tabs.addPage("Notch", Widgets.scrolling(factors), this::showFactors);
    tabs.addPage("Advice", advicePane, this::showAdvice);
    tabs.addPage("Charts", chartsTab, () -> {});
    tabs.addPage("Shaft", tablesPane, this::showTables);
    tabs.addPage("Notes", notesPane, this::showNotes);
    chartsTab.add(plots);
    setBackground(Theme.RULE);
    List.of(verdict, ranking, tabs).forEach(this::add);
  }

  /** The strip of diagrams, to be put under the 3D view. */
  public JComponent strip() {
    return plots.strip();
  }

  /** Says whether the first diagrams go into the strip. */
  public void setStripped(boolean room) {
    plots.setStripped(room);
  }

  /** Hides it, and the strip, until there is a result. */
  public void clear() {
    whole = null;
    findings = null;
    setVisible(false);
    plots.clear();
    tabs.setSelectedIndex(0);
  }

  /** Says in the verdict itself whether it still belongs to the case. */
  public void setStale(boolean stale) {
    verdict.setStale(stale);
  }

  /** Shows a whole shaft. Its notches are listed when one, or none, is marked. */
  public void show(ShaftResult result) {
    whole = result;
    ranking.show(result);
    conclude(ShaftVerdict.of(result), result.warnings());
  }

  /** Shows a notch, alone or of the shaft, with the chart of a load and a measure's stress. */
  public void show(Findings found, @Nullable NotchResult ofShaft, Load load, boolean vonMises) {
    findings = found;
    notch = ofShaft;
    if (ofShaft == null) {
      whole = null;
      conclude(found.verdict(), found.warnings());
    }

    plots.show(found, load, vonMises);
    tabs.outdateAll();
    revalidate();
  }

  /** Marks the selected notch in the ranking. */
  public void mark(@Nullable NotchResult selected) {
    ranking.mark(selected);
  }

  @Override
  public void doLayout() {
    int width = getWidth();
    verdict.setSize(width, verdict.getHeight());
    int y = place(verdict, 0, verdict.getPreferredSize().height);
    if (ranking.isVisible()) {
      y = place(ranking, y, ranking.heightWithin((int) (RANKING_SHARE * getHeight())));
    }
    int room = getHeight() - y;
    boolean apart = chartsApart();
    if (plots.getParent() != (apart ? this : chartsTab)) {
      (apart ? this : chartsTab).add(plots);
    }
    // Advice stands under the factors, where a ranking or a low window would hide it.
    tabs.offer(
        advicePane,
        findings != null && findings.check() != null && (whole != null || getHeight() < HIGH));
    tabs.offer(chartsTab, !apart && plots.any());
    if (apart) {
      place(plots, getHeight() - CHART_HEIGHT, CHART_HEIGHT);
      room -= CHART_HEIGHT + 1;
    }
    place(tabs, y, room);
  }

  /** Goes by the window's height alone, so that the charts stay put while the verdict changes. */
  private boolean chartsApart() {
    int above = ranking.isVisible() ? 170 + (int) (RANKING_SHARE * getHeight()) : 140;
    return plots.any() && getHeight() - above >= CHART_HEIGHT + LEAST_TABS_HEIGHT;
  }

  private int place(JComponent part, int y, int height) {
    part.setBounds(0, y, getWidth(), height);
    return y + height + 1;
  }

  private void conclude(Block.Verdict answer, List<Warning> warnings) {
    verdict.show(answer, warnings);
    ranking.setVisible(whole != null);
    tabs.offer(tablesPane, whole != null);
    int count = Caveats.warnings(warnings).size();
    int tab = tabs.indexOfComponent(notesPane);
    String title = count == 0 ? "Notes" : "Notes (" + count + ")";
    if (!title.equals(tabs.getTitleAt(tab))) {
      tabs.setTitleAt(tab, title);
      tabs.setForegroundAt(tab, count == 0 ? null : Theme.CAUTION);
    }
    setVisible(true);
  }

  private void showFactors() {
    if (findings != null) {
      factors.show(findings.factors(notch));
    }
  }

  private void showAdvice() {
    if (findings != null) {
      advice.show(findings.remedies(notch));
    }
  }

  private void showTables() {
    if (whole != null) {
      tables.show(List.of(ShaftSummary.of(whole)));
    }
  }

  private void showNotes() {
    if (whole != null) {
      notes.show(
          List.of(
              Remarks.warnings(whole.warnings()),
              Remarks.assumed(whole.assumed(), whole.input().units())));
    } else if (findings != null) {
      notes.show(findings.notes());
    }
  }
}
