package org.shaftbench.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A control with its label on the left. The control is named after its path in the case. */
abstract class Labelled implements Row.Editor {
  static final int LABEL_WIDTH = 128;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JLabel label;
  private final JComponent control;

  Labelled(String text, String path, JComponent control) {
    this.control = control;
    label = Widgets.label(text);
    label.setLabelFor(control);
    label.setPreferredSize(new Dimension(LABEL_WIDTH, 1));
    control.setName(path);
    panel.add(label, BorderLayout.WEST);
    panel.add(control);
  }

  @Override
  public final JComponent component() {
    return panel;
  }

  @Override
  public final void mark(String place) {
    label.setForeground(place.isEmpty() ? Theme.INK : Theme.BAD);
    control.putClientProperty(
        FlatClientProperties.OUTLINE, place.isEmpty() ? null : FlatClientProperties.OUTLINE_ERROR);
  }

  /** Adds a second control under the first. */
  final void below(JComponent more) {
    panel.add(more, BorderLayout.SOUTH);
  }
}
