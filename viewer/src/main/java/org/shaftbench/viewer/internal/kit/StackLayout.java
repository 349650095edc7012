package org.shaftbench.viewer.internal.kit;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.LayoutManager;

/** Components one under another at full width, each as tall as it needs to be at that width. */
public record StackLayout(int gap) implements LayoutManager {
  @Override
  public Dimension preferredLayoutSize(Container parent) {
    return new Dimension(0, arrange(parent, false));
  }

  @Override
  public Dimension minimumLayoutSize(Container parent) {
    return preferredLayoutSize(parent);
  }

  @Override
  public void layoutContainer(Container parent) {
    arrange(parent, true);
  }

  @Override
  public void addLayoutComponent(String name, Component component) {
    // The container's order is all that is needed.
  }

  @Override
  public void removeLayoutComponent(Component component) {
    // Nothing is kept.
  }

  private int arrange(Container parent, boolean place) {
    Insets insets = parent.getInsets();
    int width = parent.getWidth() - insets.left - insets.right;
    int y = insets.top;
    for (Component child : parent.getComponents()) {
      if (child.isVisible()) {
        // Wrapped text knows its height only once it has its width.
        child.setSize(width, child.getHeight());
        int height = child.getPreferredSize().height;
        if (place) {
          child.setBounds(insets.left, y, width, height);
        }
        y += height + gap;
      }
    }
    return Math.max(insets.top, y - gap) + insets.bottom;
  }
}
