package org.shaftbench.viewer.internal.kit;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;

/** A flow of controls that asks for the height of all its lines when it has to wrap. */
@SuppressWarnings("serial")
public final class WrapLayout extends FlowLayout {
  /** Takes the alignment and the gaps of a {@link FlowLayout}. */
  public WrapLayout(int align, int across, int down) {
    super(align, across, down);
  }

  @Override
  public Dimension preferredLayoutSize(Container target) {
    Dimension oneLine = super.preferredLayoutSize(target);
    Container parent = target.getParent();
    if (parent == null || parent.getWidth() == 0) {
      return oneLine;
    }
    Insets insets = target.getInsets();
    int room = parent.getWidth() - insets.left - insets.right - 2 * getHgap();
    int lineHeight = oneLine.height - insets.top - insets.bottom - getVgap();
    int height = oneLine.height;
    int used = 0;
    for (Component control : target.getComponents()) {
      int width = control.isVisible() ? control.getPreferredSize().width : -getHgap();
      if (used > 0 && used - getHgap() + width > room) {
        height += lineHeight;
        used = 0;
      }
      used += width + getHgap();
    }
    return new Dimension(Math.min(oneLine.width, parent.getWidth()), height);
  }
}
