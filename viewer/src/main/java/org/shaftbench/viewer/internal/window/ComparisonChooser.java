package org.shaftbench.viewer.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.jspecify.annotations.Nullable;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.Findings;

/** Chooses the design that stands beside the one being edited. */
final class ComparisonChooser {
  private final JButton button =
      Widgets.button("Compare ▾", "Choose the design to show beside this one", this::offer);
  private final JPopupMenu menu = new JPopupMenu();
  private final JRadioButtonMenuItem single =
      new JRadioButtonMenuItem("With the single radius", true);
  private final Runnable changed;
  private @Nullable Design current;
  private @Nullable Design pinned;

  /** Takes the way to ask the user for another case, and to solve it. */
  ComparisonChooser(Supplier<Optional<Design>> fromFile, Runnable changed) {
    this.changed = changed;
    JRadioButtonMenuItem pin = new JRadioButtonMenuItem("With this design as it is now");
    JRadioButtonMenuItem file = new JRadioButtonMenuItem("With a case file…");
    JRadioButtonMenuItem none = new JRadioButtonMenuItem("With nothing");
    single.addActionListener(event -> choose(single, null));
    none.addActionListener(event -> choose(none, null));
    pin.addActionListener(
        event -> choose(pin, current == null ? null : current.named("Pinned " + current.name())));
    file.addActionListener(
        event -> {
          file.setSelected(!file.isSelected());
          fromFile.get().ifPresent(design -> choose(file, design));
        });
    List.of(single, pin, file, none).forEach(menu::add);
    button.setComponentPopupMenu(menu);
  }

  JButton control() {
    return button;
  }

  /** The design of the findings, and the one to compare it with if there is one. */
  List<Design> designs(Design design, Findings findings) {
    current = design;
    List<Design> designs = new ArrayList<>(List.of(design));
    Design other = single.isSelected() ? findings.single() : pinned;
    if (other != null) {
      designs.add(other);
    }
    return designs;
  }

  private void offer() {
    menu.show(button, 0, button.getHeight());
  }

  private void choose(JRadioButtonMenuItem chosen, @Nullable Design design) {
    for (var item : menu.getComponents()) {
      ((JRadioButtonMenuItem) item).setSelected(item.equals(chosen));
    }
    pinned = design;
    changed.run();
  }
}
