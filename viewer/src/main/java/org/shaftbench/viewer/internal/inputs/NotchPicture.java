package org.shaftbench.viewer.internal.inputs;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeListener;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.viewer.internal.kit.FigurePanel;

/** A notch's sketch, in which the dimension whose field has the keyboard stands out. */
@SuppressWarnings("serial")
final class NotchPicture extends JPanel {
  private static final String FOCUS = "permanentFocusOwner";
  private final FigurePanel panel = new FigurePanel();
  private final PropertyChangeListener focus = event -> focused(event.getNewValue());
  private final String owner;
  private @Nullable NotchSketch sketch;
  private String chosen = "";

  /** Takes the path of the notch's object. */
  NotchPicture(String owner) {
    super(new BorderLayout());
    this.owner = owner;
    panel.setName("sketch");
    add(panel);
  }

  void show(Notch notch, UnitSystem units) {
    NotchSketch next = new NotchSketch(notch, units);
    if (!next.equals(sketch)) {
      sketch = next;
      panel.show(next.highlighting(chosen));
    }
  }

  void clear(String why) {
    sketch = null;
    panel.clear(why);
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

  private void focused(@Nullable Object control) {
    if (control instanceof Component named && named.getName() != null) {
      String path = named.getName().replace(" slider", "");
      chosen =
          path.startsWith(owner + ".")
              ? path.substring(owner.length() + 1).replaceFirst("^(undercut|profile)\\.", "")
              : "";
      if (sketch != null) {
        panel.show(sketch.highlighting(chosen));
      }
    }
  }
}
