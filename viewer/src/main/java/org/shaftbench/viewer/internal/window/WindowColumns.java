package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.content.CalculationContent;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.editor.ShaftDiagrams;
import org.shaftbench.viewer.internal.editor.ShaftEditor;
import org.shaftbench.viewer.internal.field.FieldView;
import org.shaftbench.viewer.internal.inputs.FaultList;
import org.shaftbench.viewer.internal.inputs.InputPane;
import org.shaftbench.viewer.internal.kit.LazyTabs;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.BlockPanel;
import org.shaftbench.viewer.internal.results.Findings;
import org.shaftbench.viewer.internal.results.ResultsPane;
import org.shaftbench.viewer.internal.shaft.ShaftScene;

/** The three columns of the window: inputs; a shaft's drawing over tabs of pictures; results. */
@SuppressWarnings("serial")
final class WindowColumns extends JPanel implements AutoCloseable {
  /** From this size on, a notch's diagrams get a strip of their own and the side columns widen. */
  private static final Dimension ROOMY = new Dimension(1700, 840);

  /** The drawing's share of the middle column's height. */
  private static final double DRAWING_SHARE = 0.52;

  private static final double SHARE_OVER_OTHERS = 0.38;

  /** In a drag, a notch's tables and charts follow the verdict at this interval. */
  private static final int DETAILS_MILLIS = 500;

  private final CaseDocument document;
  private final InputPane inputs;
  private final FaultList faults;
  private final ShaftEditor drawing;
  private final LazyTabs tabs = new LazyTabs("views");
  private final ShaftDiagrams diagrams;
  private final ShaftScene scene;
  private final StressPane stresses;
  private final JPanel stressTab = new JPanel(new BorderLayout());
  private final BlockPanel calculation;

  private final ResultsPane results;
  private final NotchInView inView;
  private final StaleOverlay tabsVeil = new StaleOverlay(tabs);
  private final StaleOverlay resultsVeil;
  private final JSplitPane middle;
  private final JSplitPane columns;
  private final Timer details = new Timer(DETAILS_MILLIS, event -> catchUp());
  private @Nullable ShaftResult whole;
  private NotchResult.@Nullable Place wanted;
  private int inputWidth;
  private boolean divided;

  /** Whether the divider stands as it does over the diagrams, and where it stands otherwise. */
  private boolean overDiagrams;

  private double otherShare;
  private Runnable turned = () -> {};

  WindowColumns(CaseDocument document, Engine engine, ComparisonChooser.Others others) {
    super(new BorderLayout());
    this.document = document;
    inputs = new InputPane(document);
    faults = new FaultList(document, inputs::reveal);
    drawing = new ShaftEditor(document);
    diagrams = new ShaftDiagrams(document, drawing);
    scene = new ShaftScene(document);
    stresses = new StressPane(others, this::report);
    results = new ResultsPane(document);
    inView = new NotchInView(engine, this::detailsCame);
    stressTab.add(stresses);
    stressTab.add(results.strip(), BorderLayout.SOUTH);
    calculation = new BlockPanel(document::tree);
    calculation.setName("calculation");
    tabs.addPage("Diagrams", diagrams, () -> diagrams.show(whole));
    tabs.addPage("3D", scene, () -> withShaft(scene::show));
    tabs.addPage("Stresses", stressTab, this::showStresses);
    tabs.addPage("Calculation", Widgets.scrolling(calculation), this::showCalculation);

    drawing.setMinimumSize(new Dimension(0, 120));
    tabsVeil.setName("answers");
    tabsVeil.setMinimumSize(new Dimension(0, 120));
    middle = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, drawing, tabsVeil);
    middle.setResizeWeight(DRAWING_SHARE);
    tabs.addChangeListener(event -> turnDivider());
    middle.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 1, Theme.RULE));
    resultsVeil = new StaleOverlay(results);
    JPanel rest = new JPanel(new BorderLayout());
    rest.add(middle);
    JPanel right = new JPanel(new BorderLayout());
    right.add(faults, BorderLayout.NORTH);
    right.add(resultsVeil);
    rest.add(right, BorderLayout.EAST);
    rest.setMinimumSize(new Dimension(600, 0));
    inputs.setMinimumSize(new Dimension(240, 0));
    columns = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, inputs, rest);
    add(columns);
    document.onChange(this::edited);
    document.selection().onChange(this::select);
    drawing.setVisible(false);
    arrange(false);
  }

  /** Adds a tab after its own. The update runs after each result, once the tab is in front. */
  void addTab(String title, JComponent content, Runnable update) {
    tabs.addPage(title, content, update);
  }

  /** Empties it for another case. */
  void reset() {
    whole = null;
    inView.clear();
    inputs.reset();
    drawing.reset();
    stresses.clear(false);
    results.clear();
    scene.clear();
    tabs.setSelectedIndex(0);
    tabs.outdateAll();
  }

  void show(Outcome outcome) {
    boolean first = whole == null;
    whole = outcome.shaft();
    Findings notch = outcome.notch();
    if (whole != null) {
      if (first) {
        document.selection().showLoadCase(whole.governing().worstDuty());
      }
      results.show(whole);
      selectWanted(whole);
      if (document.dragging()) {
        results.mark(document.selection().notchIn(whole).orElse(null));
        details.start();
      } else {
        details.stop();
        follow(whole, true);
      }
    } else if (notch != null) {
      inputs.sketch(notch.scf().notch(), notch.units());
      inView.show(notch);
      reportUnlessPictured();
    }
    tabs.outdateAll();
  }

  /** Draws a case's one notch before it is solved. */
  void sketch(Case input) {
    if (input.notch() != null) {
      inputs.sketch(input.notch(), input.units());
    }
  }

  /** Marks the results as stale, or as missing, while the case has a fault or a slow solve runs. */
  void showState(boolean faulty, String progress) {
    boolean late = !progress.isEmpty();
    boolean empty = inView.findings() == null;
    if (faulty) {
      tabsVeil.stamp(empty ? "No result yet" : "Stale: the last good result", Theme.BAD);
    } else {
      tabsVeil.stamp(progress, Theme.MUTED);
    }
    resultsVeil.fade(faulty || late);
    results.setStale(faulty || late);
    if (faulty && empty) {
      inputs.revealFault();
    }
  }

  /** Selects a notch of the shaft, and shows its stresses, as soon as that is solved. */
  void lookAt(NotchResult.Place place) {
    wanted = place;
    if (whole != null) {
      selectWanted(whole);
    }
  }

  /** Runs whenever another notch comes into view. */
  void onTurn(Runnable listener) {
    turned = listener;
  }

  /** The shaft's notch in view, if it is a shoulder. */
  NotchResult.@Nullable Place shoulderInView() {
    NotchResult notch = inView.notch();
    return notch != null && Findings.shoulder(notch.check().input()) != null ? notch.place() : null;
  }

  /** The shaft's notch that is selected, if one is. */
  NotchResult.@Nullable Place selectedNotch() {
    return Optional.ofNullable(whole)
        .flatMap(document.selection()::notchIn)
        .map(NotchResult::place)
        .orElse(null);
  }

  void finishTyping() {
    drawing.finishTyping();
  }

  FieldView stage() {
    return stresses.stage();
  }

  /** What Save Picture saves. */
  JComponent picture() {
    return tabs.inFront(stressTab) ? stresses.picture() : middle;
  }

  boolean busy() {
    return stage().busy()
        || inView.busy()
        || details.isRunning()
        || diagrams.busy()
        || scene.busy()
        || faults.busy();
  }

  @Override
  public void doLayout() {
    boolean roomy = getWidth() >= ROOMY.width && getHeight() >= ROOMY.height;
    results.setStripped(roomy && !drawing.isVisible());
    resultsVeil.setPreferredSize(new Dimension(roomy ? 390 : 326, 0));
    int width = roomy ? 350 : 304;
    if (width != inputWidth) {
      inputWidth = width;
      columns.setDividerLocation(width);
    }
    super.doLayout();
    if (!divided && drawing.isVisible() && getHeight() > 0) {
      divided = true;
      // A split pane moves its divider when its size changes, so it must have that first.
      columns.validate();
      overDiagrams = tabs.inFront(diagrams);
      middle.setDividerLocation(share(overDiagrams));
      otherShare = share(!overDiagrams);
    }
  }

  @Override
  public void close() {
    stage().close();
    scene.close();
    details.stop();
    inView.close();
    faults.close();
    diagrams.close();
  }

  private static double share(boolean diagramsInFront) {
    return diagramsInFront ? DRAWING_SHARE : SHARE_OVER_OTHERS;
  }

  /** The diagrams can do with less height than the other tabs; each kind keeps its own divider. */
  private void turnDivider() {
    if (divided && overDiagrams != tabs.inFront(diagrams) && middle.getHeight() > 0) {
      double left = (double) middle.getDividerLocation() / middle.getHeight();
      middle.setDividerLocation((int) Math.round(otherShare * middle.getHeight()));
      otherShare = left;
      overDiagrams = !overDiagrams;
    }
  }

  private void edited() {
    inView.interrupt();
    boolean shaft = Trees.isShaft(document.tree());
    if (shaft != drawing.isVisible()) {
      arrange(shaft);
    }
  }

  private void arrange(boolean shaft) {
    drawing.setVisible(shaft);
    divided = false;
    middle.setDividerSize(shaft ? columns.getDividerSize() : 0);
    middle.resetToPreferredSizes();
    tabs.offer(diagrams, shaft);
    tabs.offer(scene, shaft);
    tabs.setSelectedIndex(0);
    revalidate();
  }

  private void selectWanted(ShaftResult result) {
    NotchResult.Place place = wanted;
    wanted = null;
    for (NotchResult notch : result.notches()) {
      if (notch.place().equals(place)) {
        document.selection().select(notch);
        tabs.setSelectedComponent(stressTab);
      }
    }
  }

  private void catchUp() {
    details.stop();
    if (whole != null) {
      follow(whole, true);
      tabs.outdate(stressTab);
    }
  }

  private void select() {
    if (whole != null) {
      follow(whole, details.isRunning());
      tabs.outdateAll();
    }
  }

  private void follow(ShaftResult result, boolean newResult) {
    Optional<NotchResult> selected = document.selection().notchIn(result);
    results.mark(selected.orElse(null));
    if (inView.show(result.input(), selected.orElse(result.governing()), newResult)) {
      stresses.clear(true);
    }
    report();
    turned.run();
  }

  private void detailsCame() {
    tabs.outdate(stressTab);
    reportUnlessPictured();
  }

  /** A single notch's numbers wait for its pictures, so that the two change together. */
  private void reportUnlessPictured() {
    if (whole != null || !tabs.inFront(stressTab)) {
      report();
    }
  }

  private void report() {
    Findings findings = inView.findings();
    if (findings != null) {
      stage().suggest(findings.governingLoad());
      results.show(
          findings,
          inView.notch(),
          stage().load().orElse(findings.governingLoad()),
          !stage().principal());
    }
  }

  private void withShaft(BiConsumer<ShaftResult, DutyResult> view) {
    if (whole != null) {
      view.accept(whole, document.selection().dutyIn(whole, document.tree()));
    }
  }

  private void showStresses() {
    inView.fetchField();
    Findings pictured = inView.pictured();
    if (pictured != null) {
      stresses.show(pictured);
    }
  }

  private void showCalculation() {
    Findings findings = inView.findings();
    NotchResult notch = inView.notch();
    if (whole != null && notch != null) {
      calculation.show(List.of(CalculationContent.of(whole, notch)));
    } else {
      calculation.show(findings == null ? List.of() : List.of(findings.calculation()));
    }
  }
}
