package org.shaftbench.viewer.internal.shaft;

import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.viewer.internal.kit.FigurePanel;

/** The chosen diagram of a shaft, and under it as many others as there is room for. */
@SuppressWarnings("serial")
public final class DiagramStack extends JPanel {
  private static final List<ShaftFigures.Kind> KINDS = List.of(ShaftFigures.Kind.values());

  private final FigurePanel diagrams = new FigurePanel();
  private final JComboBox<String> diagram = new JComboBox<>();
  private @Nullable ShaftFigures figures;

  /** An empty stack. */
  public DiagramStack() {
    super(new BorderLayout());
    KINDS.forEach(kind -> diagram.addItem(kind.words()));
    diagram.setName("Diagram");
    diagram.setSelectedItem(ShaftFigures.Kind.MOMENT.words());
    diagram.addActionListener(event -> draw());
    diagrams.setName("shaft diagrams");
    diagrams.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            draw();
          }
        });
    add(diagram, BorderLayout.NORTH);
    add(diagrams);
  }

  /** Shows a result under one of its load cases. */
  public void show(ShaftResult result, DutyResult duty) {
    figures = new ShaftFigures(result, duty);
    draw();
  }

  private void draw() {
    if (figures == null) {
      return;
    }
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
}
