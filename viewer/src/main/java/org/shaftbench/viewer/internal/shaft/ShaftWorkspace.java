package org.shaftbench.viewer.internal.shaft;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.content.MethodsContent;
import org.shaftbench.report.internal.content.ShaftTables;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.kit.WrapLayout;
import org.shaftbench.viewer.internal.results.TableView;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Pose;
import org.shaftbench.viewer.internal.scene.Scene;
import org.shaftbench.viewer.internal.scene.SceneView;

/** The workbench's parts for a whole shaft: its input tables, its pictures and its results. */
public final class ShaftWorkspace {
  private static final double YAW = 0.3;
  private static final List<ShaftFigures.Kind> KINDS = List.of(ShaftFigures.Kind.values());

  private final Consumer<NotchResult> open;
  private final Camera camera = new Camera();
  private final SceneView solid = new SceneView(camera);
  private final ColourLegend legend = new ColourLegend();
  private final FigurePanel diagrams = new FigurePanel();
  private final JComboBox<String> diagram = new JComboBox<>();
  private final JComboBox<String> loadCase = new JComboBox<>();
  private final JToggleButton bent = Widgets.toggle("Bent", "Show the deflection, exaggerated");
  private final JPanel view = new JPanel(new BorderLayout());
  private final Stack tables = new Stack(6);
  private @Nullable ShaftModel model;
  private @Nullable Pose home;

  /** Whether the program, not the user, is changing the list of load cases. */
  private boolean refilling;

  /** Builds the empty components. A click on a notch, in 3D or in the table, opens it. */
  public ShaftWorkspace(CaseDocument document, Consumer<NotchResult> open) {
    this.open = open;
    solid.setName("shaft in 3D");
    solid.annotate("", document.units());
    solid.onClick(this::openAt);
    diagrams.setName("shaft diagrams");
    JPanel upper = new JPanel(new BorderLayout());
    upper.add(solid);
    upper.add(legend, BorderLayout.EAST);
    upper.setPreferredSize(new Dimension(520, 270));
    diagrams.setPreferredSize(new Dimension(520, 340));
    JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, upper, diagrams);
    split.setResizeWeight(0.3);
    tables.setBackground(Theme.PAPER);
    tables.setBorder(BorderFactory.createEmptyBorder(0, 8, 8, 8));
    view.add(bar(), BorderLayout.NORTH);
    view.add(split);
    diagrams.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            drawDiagrams();
          }
        });
  }

  /** The rows of the form that edits the shaft. */
  public static List<Row> rows(Document tree) {
    return ShaftRows.of(tree);
  }

  /** The shaft in 3D, over its drawing and diagrams. */
  public JComponent view() {
    return view;
  }

  /** The tables of results. */
  public JComponent tables() {
    return tables;
  }

  /** Shows a result; call it on the event thread. */
  public void show(ShaftResult result) {
    model = new ShaftModel(result);
    listLoadCases(result);
    ShaftTables listings = new ShaftTables(result);
    tables.removeAll();
    add(
        listings.notches().columns(0, 1, 2, 3, 9, 10),
        row -> open.accept(result.notches().get(row)));
    tables.add(
        new Paragraph(
            "Click a notch to open it. * Tabulated, not FE.", Theme.small(), Theme.MUTED));
    add(MethodsContent.table("The shaft by each method", result.byMethod()), null);
    add(listings.worstCases().columns(0, 1, 2, 3), null);
    add(listings.loadCases().columns(0, 3, 4, 6), loadCase::setSelectedIndex);
    add(listings.stiffness().columns(0, 2, 3, 4, 6), null);
    add(listings.reactions().columns(0, 1, 2, 3, 4, 5, 6), null);
    if (result.shaft().bearings().stream().anyMatch(Bearing::clamped)) {
      tables.add(TableView.of(listings.reactions().columns(0, 1, 2, 7, 8).compact(), null));
    }
    add(listings.speeds(), null);
    tables.revalidate();
    tables.repaint();
    redraw();
  }

  private JPanel bar() {
    JPanel bar = new JPanel(new WrapLayout(FlowLayout.LEFT, 6, 4));
    for (ShaftFigures.Kind kind : KINDS) {
      diagram.addItem(kind.words());
    }
    diagram.setName("Diagram");
    diagram.setSelectedItem(ShaftFigures.Kind.MOMENT.words());
    diagram.addActionListener(event -> drawDiagrams());
    loadCase.setName("Load case");
    loadCase.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
    loadCase.setVisible(false);
    loadCase.addActionListener(event -> redraw());
    bent.setSelected(true);
    bent.addActionListener(event -> redraw());
    bar.add(bent);
    bar.add(
        Widgets.button(
            "Whole shaft",
            "Fit the shaft into the view",
            () -> Optional.ofNullable(home).ifPresent(camera::flyTo)));
    bar.add(Widgets.label("Diagram"));
    bar.add(diagram);
    bar.add(loadCase);
    return bar;
  }

  /** The choice stays while the names do; a new list starts at the load case that governs. */
  private void listLoadCases(ShaftResult result) {
    List<String> names = result.duties().stream().map(duty -> duty.duty().name()).toList();
    if (!names.equals(
        IntStream.range(0, loadCase.getItemCount()).mapToObj(loadCase::getItemAt).toList())) {
      refilling = true;
      loadCase.removeAllItems();
      names.forEach(loadCase::addItem);
      loadCase.setSelectedIndex(result.governing().worstDuty());
      loadCase.setVisible(result.hasLoadCases());
      refilling = false;
    }
  }

  private void add(Table table, @Nullable IntConsumer click) {
    if (!table.rows().isEmpty()) {
      tables.add(Widgets.heading(table.title()));
      tables.add(TableView.of(table.compact(), click));
    }
  }

  private void redraw() {
    ShaftModel shown = model;
    if (shown == null || refilling) {
      return;
    }
    DutyResult duty = duty(shown.result());
    double exaggeration = bent.isSelected() ? shown.exaggeration(duty) : 0;
    Scene scene = shown.scene(duty, exaggeration);
    solid.show(new Picture(scene, shown.range(), hit -> shown.probe(duty, hit.point().x())));
    solid.annotate(
        exaggeration > 0 ? "Deflection × " + Numbers.significant(exaggeration, 2) : "Not deformed",
        shown.result().input().units());
    legend.show(List.of("Utilisation", "required / safety"), shown.range(), shown.marks());
    Pose fitted = Pose.fitting(scene, YAW, ShaftModel.pitch(duty));
    if (home == null
        || camera.heldAt(home)
        || Math.abs(Math.log(fitted.width() / home.width())) > 0.3) {
      camera.set(fitted);
    }
    home = fitted;
    drawDiagrams();
  }

  /** The chosen diagram, and under it as many others as there is room for. */
  private void drawDiagrams() {
    if (model == null) {
      return;
    }
    ShaftFigures figures = new ShaftFigures(model.result(), duty(model.result()));
    Set<ShaftFigures.Kind> kinds = new LinkedHashSet<>();
    kinds.add(KINDS.get(diagram.getSelectedIndex()));
    for (ShaftFigures.Kind more :
        figures.nonZero(
            ShaftFigures.Kind.MOMENT, ShaftFigures.Kind.DEFLECTION, ShaftFigures.Kind.TORQUE)) {
      if (ShaftFigures.height(kinds.size() + 1) <= diagrams.getHeight()) {
        kinds.add(more);
      }
    }
    diagrams.show(figures.stacked(List.copyOf(kinds)));
  }

  private DutyResult duty(ShaftResult result) {
    return result.duties().get(Math.max(0, loadCase.getSelectedIndex()));
  }

  private void openAt(Scene.Hit hit) {
    if (model != null) {
      model.notchAt(hit.point().x()).ifPresent(open);
    }
  }
}
