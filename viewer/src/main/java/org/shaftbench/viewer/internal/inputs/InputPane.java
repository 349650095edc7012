package org.shaftbench.viewer.internal.inputs;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Form;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The forms, under a sketch in which the dimension being edited stands out. */
@SuppressWarnings("serial")
public final class InputPane extends JPanel {
  private static final String FOCUS = "permanentFocusOwner";
  private static final double SKETCH_SHARE = 0.34;

  private final CaseDocument document;
  private final JTabbedPane tabs = new JTabbedPane();
  private final List<Form> forms = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final FigurePanel sketch = new FigurePanel();
  private final PropertyChangeListener focus = event -> focused(event.getNewValue());
  private @Nullable NotchSketch drawing;
  private String chosen = "";

  /** Takes the rows of a whole shaft, which stand in for those of the notch and its loads. */
  public InputPane(CaseDocument document, Function<Document, List<Row>> shaftRows) {
    super(new BorderLayout(0, 1));
    this.document = document;
    setBackground(Theme.RULE);
    tabs.setName("inputs");
    tabs.setOpaque(true);
    tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    tab("Notch", tree -> Trees.isShaft(tree) ? shaftRows.apply(tree) : NotchRows.of(tree));
    tab("Material", MaterialRows::of);
    tab("Loads", tree -> Trees.isShaft(tree) ? List.of() : LoadRows.of(tree));
    tab("Fatigue", FatigueRows::of);
    tab("Job", tree -> JobRows.all(Trees.isShaft(tree)));
    sketch.setName("sketch");
    add(sketch, BorderLayout.NORTH);
    add(tabs);
    document.onChange(this::retitle);
    document.onFault(this::retitle);
    retitle();
  }

  /** Draws the notch. */
  public void sketch(Notch notch, UnitSystem units) {
    drawing = new NotchSketch(notch, units);
    sketch.show(drawing.highlighting(chosen));
  }

  /** Takes the sketch away, and goes back to the first tab, for another case. */
  public void reset() {
    drawing = null;
    sketch.clear("");
    tabs.setSelectedIndex(0);
  }

  /** Whether a form has a place for the fault. */
  public boolean marksFault() {
    return forms.stream().anyMatch(Form::showsFault);
  }

  /** Opens the tab that holds the fault, if one does. */
  public void revealFault() {
    for (int tab = forms.size() - 1; tab >= 0; tab--) {
      if (forms.get(tab).showsFault()) {
        tabs.setSelectedIndex(tab);
      }
    }
  }

  @Override
  public void doLayout() {
    sketch.setPreferredSize(new Dimension(0, (int) (SKETCH_SHARE * getHeight())));
    super.doLayout();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener(FOCUS, focus);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener(FOCUS, focus);
    super.removeNotify();
  }

  private void tab(String title, Function<Document, List<Row>> rows) {
    Form form = new Form(document, rows);
    forms.add(form);
    titles.add(title);
    tabs.addTab(title, Widgets.scrolling(form));
  }

  private void retitle() {
    boolean shaft = Trees.isShaft(document.tree());
    titles.set(0, shaft ? "Shaft" : "Notch");
    tabs.setEnabledAt(titles.indexOf("Loads"), !shaft);
    sketch.setVisible(!shaft);
    for (int tab = 0; tab < forms.size(); tab++) {
      boolean bad = forms.get(tab).showsFault();
      tabs.setTitleAt(tab, titles.get(tab) + (bad ? " !" : ""));
      tabs.setForegroundAt(tab, bad ? Theme.BAD : null);
    }
  }

  private void focused(@Nullable Object owner) {
    if (owner instanceof Component control && isAncestorOf(control) && control.getName() != null) {
      chosen = control.getName().replace(" slider", "");
      if (drawing != null) {
        sketch.show(drawing.highlighting(chosen));
      }
    }
  }
}
