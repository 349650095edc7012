package org.shaftbench.viewer.internal.window;

import java.awt.FlowLayout;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Chooses the load case that the diagrams and the 3D view show. */
@SuppressWarnings("serial")
final class LoadCaseChooser extends JPanel {
  private final JComboBox<String> box = new JComboBox<>();
  private List<String> names = List.of();

  /** Whether the program, not the user, is changing the list. */
  private boolean refilling;

  LoadCaseChooser(Runnable changed) {
    super(new FlowLayout(FlowLayout.RIGHT, 4, 1));
    box.setName("Load case");
    box.setToolTipText("The load case of the diagrams and the 3D view");
    box.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
    box.setPrototypeDisplayValue("a load case's long name");
    box.addActionListener(
        event -> {
          if (!refilling) {
            changed.run();
          }
        });
    setOpaque(false);
    add(box);
  }

  /** The choice stays while the names do; a new list starts at the load case that governs. */
  void list(ShaftResult result) {
    List<String> next = result.duties().stream().map(duty -> duty.duty().name()).toList();
    if (!next.equals(names)) {
      names = next;
      refilling = true;
      box.removeAllItems();
      names.forEach(box::addItem);
      box.setSelectedIndex(result.governing().worstDuty());
      refilling = false;
    }
  }

  DutyResult chosenIn(ShaftResult result) {
    return result.duties().get(box.getSelectedIndex());
  }
}
