package org.shaftbench.viewer.internal.kit;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps to its width, and can be copied. Put it in a {@link Stack}. */
@SuppressWarnings("serial")
public final class Paragraph extends JTextArea {
  /** Text in a font and a colour. */
  public Paragraph(String text, Font font, Color color) {
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    setText(text);
    setFont(font);
    setForeground(color);
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setBorder(null);
    setLineWrap(true);
    setWrapStyleWord(true);
  }

  /** Shows the text, or hides itself if that is empty. */
  public void say(String text) {
    if (!text.equals(getText())) {
      setText(text);
    }
    setVisible(!text.isEmpty());
  }

  @Override
  public Dimension getPreferredSize() {
    if (getHeight() == 0) {
      // Swing wraps text only in a component that has some height.
      setSize(getWidth(), 1);
    }
    return new Dimension(0, super.getPreferredSize().height);
  }
}
