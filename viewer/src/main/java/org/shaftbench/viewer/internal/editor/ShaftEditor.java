package org.shaftbench.viewer.internal.editor;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The drawing that edits a shaft, under a bar with the load case in view and a line of help. */
@SuppressWarnings("serial")
public final class ShaftEditor extends JPanel {
  private static final String HELP =
      "Click a dimension and type. Drag steps and parts. Right-click to insert.";

  private final CaseDocument document;
  private final DrawingPane pane;
  private final DimensionField field;
  private final JComboBox<String> loadCase = new JComboBox<>();
  private final JLabel hint = Widgets.label(HELP);
  private boolean syncing;

  /** It follows the document and its selection by itself. */
  public ShaftEditor(CaseDocument document) {
    super(new BorderLayout());
    this.document = document;
    pane = new DrawingPane(document);
    field = new DimensionField(document, pane);
    DrawingMouse mouse =
        new DrawingMouse(
            document, pane, field, words -> hint.setText(words.isEmpty() ? HELP : words));
    pane.addKeyListener(new DrawingKeys(document, pane, field, mouse));
    add(bar(), BorderLayout.NORTH);
    add(pane);
    document.onChange(this::listLoadCases);
    document.selection().onChange(this::listLoadCases);
    listLoadCases();
  }

  /** The drawing itself. */
  public DrawingPane drawing() {
    return pane;
  }

  /** Puts a dimension that is being typed into the case. */
  public void finishTyping() {
    field.commit();
  }

  /** Fits the view, for another case. */
  public void reset() {
    pane.hold(null);
  }

  private JPanel bar() {
    JButton insert =
        Widgets.button("Insert ▾", "Insert at the selected element (Insert)", () -> {});
    insert.addActionListener(event -> ElementMenu.of(document).show(insert, 0, insert.getHeight()));
    JButton fit =
        Widgets.button("Fit", "Show the whole shaft (Home). The wheel zooms.", this::reset);
    loadCase.setName("Load case");
    loadCase.setToolTipText("The load case that the drawing, the diagrams and the 3D view show");
    loadCase.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
    loadCase.setPrototypeDisplayValue("a load case's name");
    loadCase.addActionListener(
        event -> {
          if (!syncing) {
            document.selection().showLoadCase(loadCase.getSelectedIndex());
          }
        });
    JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 3));
    List.of(insert, fit, loadCase).forEach(controls::add);
    hint.setFont(Theme.small());
    hint.setForeground(Theme.MUTED);
    hint.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 4));
    hint.setPreferredSize(new Dimension(0, 0));
    JPanel bar = new JPanel(new BorderLayout());
    bar.add(controls, BorderLayout.WEST);
    bar.add(hint);
    return bar;
  }

  private void listLoadCases() {
    Document tree = document.tree();
    List<String> names =
        Element.SHAFT.children(tree, Kind.LOAD_CASE).stream()
            .map(
                duty -> {
                  String name = Trees.text(tree, LoadKeys.NAME.in(duty.key()));
                  return name.isBlank() ? duty.name(tree) : name;
                })
            .toList();
    syncing = true;
    if (!names.equals(
        IntStream.range(0, loadCase.getItemCount()).mapToObj(loadCase::getItemAt).toList())) {
      loadCase.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
    }
    loadCase.setSelectedIndex(document.selection().loadCaseIn(tree).index());
    loadCase.setVisible(!names.isEmpty());
    syncing = false;
  }
}
