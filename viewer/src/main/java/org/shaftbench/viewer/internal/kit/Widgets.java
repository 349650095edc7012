package org.shaftbench.viewer.internal.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Insets;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;

/** Small components in the workbench's style. Text in them is never read as HTML. */
public final class Widgets {
  private Widgets() {}

  /** Makes a component show text that starts with a tag as it is. Call it before setting text. */
  public static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Runs an action whenever a component gains or loses the keyboard's focus. */
  public static void onFocusChange(Component component, Runnable action) {
    component.addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            action.run();
          }

          @Override
          public void focusLost(FocusEvent event) {
            action.run();
          }
        });
  }

  /** A label. */
  public static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  /** The heading of a group. */
  public static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(Theme.bold());
    label.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE),
            BorderFactory.createEmptyBorder(6, 0, 3, 0)));
    return label;
  }

  /** A button, which is named after its text. */
  public static JButton button(String text, String tip, Runnable action) {
    JButton button = dress(new JButton(text), tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** A button that stays down, named after its text. */
  public static JToggleButton toggle(String text, String tip) {
    JToggleButton toggle = dress(new JToggleButton(text), tip);
    toggle.putClientProperty(
        FlatClientProperties.STYLE, "selectedBackground: #d3e2f5; selectedForeground: #143f75");
    return toggle;
  }

  /** A scroll pane without a frame. */
  public static JScrollPane scrolling(Component content) {
    JScrollPane pane = new JScrollPane(content);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  private static <T extends AbstractButton> T dress(T button, String tip) {
    button.setName(button.getText());
    button.setToolTipText(tip);
    button.setMargin(new Insets(2, 7, 2, 7));
    button.putClientProperty(FlatClientProperties.MINIMUM_WIDTH, 0);
    button.setRequestFocusEnabled(false);
    return button;
  }
}
