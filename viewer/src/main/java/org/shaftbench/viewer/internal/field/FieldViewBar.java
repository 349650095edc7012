package org.shaftbench.viewer.internal.field;

import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.shaftbench.model.Load;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.kit.WrapLayout;
import org.shaftbench.viewer.internal.scene.OpenGl;

/** The controls over the 3D view. */
@SuppressWarnings("serial")
final class FieldViewBar extends JPanel {
  private static final List<Load> LOADS = List.of(Load.BENDING, Load.TORSION, Load.AXIAL);
  private static final String COMBINED = "All loads";

  private final JComboBox<String> load =
      new JComboBox<>(new String[] {"Bending", "Torsion", "Axial"});
  private final JComboBox<String> measure =
      new JComboBox<>(new String[] {"Principal", "von Mises"});
  private final JToggleButton cutaway = Widgets.toggle("Cutaway", "Take a quarter away");
  private final JToggleButton mesh = Widgets.toggle("Mesh", "Show the elements");
  private final JToggleButton deformed = Widgets.toggle("Deform", "Exaggerate the deformation");

  private final JButton toFillet;

  /** Whether the user has chosen the load, which then stays. */
  private boolean chosen;

  /** Whether the program, not the user, is changing the list of loads. */
  private boolean quiet;

  FieldViewBar(Runnable changed, Runnable toWhole, Runnable toFillet) {
    super(new WrapLayout(FlowLayout.LEFT, 3, 4));
    load.setName("load");
    load.setPrototypeDisplayValue(COMBINED);
    load.setToolTipText("One load, at first the one that governs, or the largest loads together");
    measure.setName("measure");
    measure.setToolTipText("The stress that is coloured; the charts give the principal one");
    cutaway.setSelected(true);
    load.addActionListener(
        event -> {
          if (!quiet) {
            chosen = true;
            changed.run();
          }
        });
    measure.addActionListener(event -> changed.run());
    add(load);
    add(measure);
    for (JToggleButton toggle : List.of(cutaway, mesh, deformed)) {
      toggle.addActionListener(event -> changed.run());
      add(toggle);
    }
    cutaway.setVisible(OpenGl.get().isPresent());
    deformed.setVisible(OpenGl.get().isPresent());
    add(Widgets.button("Whole", "Show the whole shaft", toWhole));
    this.toFillet = Widgets.button("Fillet", "Fly to the fillet", toFillet);
    add(this.toFillet);
  }

  /** Takes away what only a body of revolution can show, and the names by which its controls go. */
  void offerSurfaceOnly() {
    remove(cutaway);
    remove(deformed);
    load.setName("solid load");
    measure.setName("solid measure");
    load.setToolTipText("The load whose stress is shown");
    toFillet.setText("Peak");
    toFillet.setToolTipText("Fly to the peak");
  }

  /** Turns to this load without a word to the listener, unless the user has chosen one. */
  void suggest(Load governing) {
    if (!chosen) {
      quiet = true;
      load.setSelectedIndex(LOADS.indexOf(governing));
      quiet = false;
    }
  }

  /** Forgets the user's choice of load. */
  void forget() {
    chosen = false;
  }

  /** Offers the combined loads only to a case that has some. */
  void offerCombined(boolean offered) {
    if (offered && load.getItemCount() == LOADS.size()) {
      load.addItem(COMBINED);
    } else if (!offered && load.getItemCount() > LOADS.size()) {
      if (load.getSelectedIndex() == LOADS.size()) {
        forget();
        suggest(Load.BENDING);
      }
      load.removeItem(COMBINED);
    }
  }

  ViewChoice showing() {
    int index = load.getSelectedIndex();
    return new ViewChoice(
        index < LOADS.size() ? LOADS.get(index) : null,
        measure.getSelectedIndex() == 0,
        cutaway.isSelected(),
        deformed.isSelected());
  }

  boolean meshLines() {
    return mesh.isSelected();
  }
}
