package org.shaftbench.viewer.internal.window;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The switch between SI and US units. It converts the numbers, so the design stays the same. */
@SuppressWarnings("serial")
final class UnitButtons extends JPanel {
  UnitButtons(CaseDocument document) {
    super(new FlowLayout(FlowLayout.LEFT, 2, 0));
    add(Widgets.label(" Units "));
    for (UnitSystem units : UnitSystem.values()) {
      String tip = units == UnitSystem.SI ? "mm, N·m, MPa" : "in, lbf·in, kpsi";
      JToggleButton button = Widgets.toggle(units.name(), tip);
      Runnable follow = () -> button.setSelected(document.units() == units);
      button.addActionListener(
          event -> {
            convert(this, document, units);
            follow.run();
          });
      document.onChange(follow);
      add(button);
    }
  }

  @Override
  public Dimension getMaximumSize() {
    return getPreferredSize();
  }

  static void convert(Component owner, CaseDocument document, UnitSystem units) {
    try {
      document.edit(tree -> UnitSwitch.to(units, tree));
    } catch (InputException fault) {
      Faults.tell(owner, "The units could not be changed", fault);
    }
  }
}
