package org.shaftbench.viewer.internal.inputs;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.editor.ElementMenu;
import org.shaftbench.viewer.internal.form.Form;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * The inputs. A single notch has its forms in tabs, under its sketch; a shaft has its element tree
 * over the form of the selected element.
 */
@SuppressWarnings("serial")
public final class InputPane extends JPanel {
  private static final double SKETCH_SHARE = 0.34;
  private static final double TREE_SHARE = 0.42;
  private final CaseDocument document;
  private final JTabbedPane tabs = new JTabbedPane();
  private final List<Form> forms = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final NotchPicture sketch = new NotchPicture(CaseKeys.NOTCH.name());
  private final JPanel notch = new JPanel(new BorderLayout(0, 1));
  private final JSplitPane shaft = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true);
  private final JLabel heading = Widgets.label("");
  private final Form properties;
  private int laidOutFor;

  /** Follows a document. */
  public InputPane(CaseDocument document) {
    super(new CardLayout());
    this.document = document;
    tabs.setName("inputs");
    tabs.setOpaque(true);
    tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    tab("Notch", NotchRows::of);
    tab("Material", MaterialRows::of);
    tab("Loads", LoadRows::of);
    tab("Fatigue", FatigueRows::of);
    tab("Job", JobRows::of);
    notch.setBackground(Theme.RULE);
    notch.add(sketch, BorderLayout.NORTH);
    notch.add(tabs);
    properties =
        new Form(
                document,
                tree ->
                    Trees.isShaft(tree) && selected().isIn(tree)
                        ? ElementRows.of(tree, selected())
                        : List.of())
            .withoutReasons();
    properties.setName("properties");
    properties.markOnly(this::isOfField);
    shaft.setTopComponent(Widgets.scrolling(new ElementTree(document, properties::transferFocus)));
    shaft.setBottomComponent(propertySheet());
    add(notch, "notch");
    add(shaft, "shaft");
    document.onChange(this::retitle);
    document.onFault(this::retitle);
    document.selection().onChange(this::turn);
    retitle();
  }

  /** The element whose form has the row of a place. A segment's finish is that of its step. */
  static Element holder(Document tree, String place) {
    Element element = Element.at(place);
    Element step = new Element(Kind.STEP, element.path());
    boolean treated =
        element.kind() == Kind.SEGMENT
            && Shared.TREATMENT.keys().stream()
                .anyMatch(key -> Trees.within(place, key.in(step.key()).name()));
    Element found = treated ? step : element;
    return found.isIn(tree)
        ? found
        : found.kind() == Kind.STEP ? new Element(Kind.SEGMENT, found.path()) : Element.SHAFT;
  }

  /** Draws a single notch. */
  public void sketch(Notch solved, UnitSystem units) {
    sketch.show(solved, units);
  }

  /** Takes the sketch away, and goes back to the first tab, for another case. */
  public void reset() {
    sketch.clear("");
    tabs.setSelectedIndex(0);
  }

  /** Opens the tab that holds the fault, if one does. */
  public void revealFault() {
    for (int tab = forms.size() - 1; tab >= 0; tab--) {
      if (forms.get(tab).showsFault()) {
        tabs.setSelectedIndex(tab);
      }
    }
  }

  /** Brings up the field of a place, and gives it the keyboard. */
  public void reveal(String place) {
    if (Trees.isShaft(document.tree())) {
      Element holder = holder(document.tree(), place);
      document.selection().select(holder.isIn(document.tree()) ? holder : Element.SHAFT);
      properties.reveal(place);
      return;
    }
    forms.stream()
        .filter(form -> form.has(place))
        .findFirst()
        .ifPresent(
            form -> {
              tabs.setSelectedIndex(forms.indexOf(form));
              form.reveal(place);
            });
  }

  @Override
  public void doLayout() {
    sketch.setPreferredSize(new Dimension(0, (int) (SKETCH_SHARE * getHeight())));
    if (getHeight() != laidOutFor) {
      laidOutFor = getHeight();
      shaft.setDividerLocation((int) (TREE_SHARE * getHeight()));
    }
    super.doLayout();
  }

  private Element selected() {
    return document.selection().element();
  }

  /** A step has its segment's path but not its faults, and a whole element is no one field's. */
  private boolean isOfField(String place) {
    return switch (selected().kind()) {
      case STEP ->
          place.equals(selected().path()) || holder(document.tree(), place).equals(selected());
      case STATION, MATERIAL, FATIGUE, REPORT -> true;
      case SHAFT, SEGMENT, BEARING, FEATURE, FORCE, GEAR, MASS, LOAD_CASE ->
          !place.equals(selected().path());
    };
  }

  private JPanel propertySheet() {
    JButton add =
        Widgets.button("Add…", "Add to the shaft, or copy or delete what is selected", () -> {});
    add.addActionListener(event -> ElementMenu.of(document).show(add, 0, add.getHeight()));
    heading.setName("element");
    heading.setFont(Theme.bold());
    JPanel bar = new JPanel(new BorderLayout(6, 0));
    bar.setBackground(Theme.tint(Theme.ACCENT));
    bar.setBorder(BorderFactory.createEmptyBorder(3, 10, 3, 10));
    bar.add(heading);
    bar.add(add, BorderLayout.EAST);
    JPanel sheet = new JPanel(new BorderLayout());
    sheet.add(bar, BorderLayout.NORTH);
    sheet.add(Widgets.scrolling(properties));
    sheet.setMinimumSize(new Dimension(0, 80));
    return sheet;
  }

  private void tab(String title, Function<Document, List<Row>> rows) {
    Form form =
        new Form(document, tree -> Trees.isShaft(tree) ? List.of() : rows.apply(tree))
            .withoutReasons();
    forms.add(form);
    titles.add(title);
    tabs.addTab(title, Widgets.scrolling(form));
  }

  private void turn() {
    properties.refresh();
    properties.scrollRectToVisible(new Rectangle(1, 1));
    retitle();
  }

  private void retitle() {
    Document tree = document.tree();
    if (shaft.isVisible() != Trees.isShaft(tree)) {
      ((CardLayout) getLayout()).next(this);
    }
    Element owner = selected().owner();
    heading.setText(
        selected().name(tree)
            + (owner.index() < 0 ? "" : " of " + owner.name(tree).replaceFirst("^L", "l")));
    for (int tab = 0; tab < forms.size(); tab++) {
      boolean bad = forms.get(tab).showsFault();
      tabs.setTitleAt(tab, titles.get(tab) + (bad ? " !" : ""));
      tabs.setForegroundAt(tab, bad ? Theme.BAD : null);
    }
  }
}
