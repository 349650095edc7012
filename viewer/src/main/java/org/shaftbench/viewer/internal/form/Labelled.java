package org.shaftbench.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A control with its label on the left. The control is named after its path in the case. */
abstract class Labelled implements Row.Editor {
  static final int LABEL_WIDTH = 128;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JLabel label;
  private final JComponent control;

  Labelled(Key<?> key, String name, JComponent control) {
    this.control = control;
    label = Widgets.label(key.label());
    String tip = key.help().isEmpty() ? null : key.label() + ". " + key.help() + ".";
    label.setToolTipText(tip);
    control.setToolTipText(tip);
    label.setLabelFor(control);
    label.setPreferredSize(new Dimension(LABEL_WIDTH, 1));
    control.setName(name);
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

  @Override
  public final void focus(String place) {
    control.requestFocusInWindow();
  }

  /** Puts the label over the control. */
  final void stacked() {
    label.setPreferredSize(null);
    label.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    panel.add(label, BorderLayout.NORTH);
  }

  /** Adds a second control to the right of the first. */
  final void beside(JComponent more) {
    panel.add(more, BorderLayout.EAST);
  }

  /** Adds a second control under the first. */
  final void below(JComponent more) {
    panel.add(more, BorderLayout.SOUTH);
  }
}
