package org.shaftbench.viewer.internal.scene;

import java.awt.image.BufferedImage;

/** Turns a shot into pixels. */
interface Renderer {
  /** Draws into an RGB image of the shot's size, with its rows from the bottom up. */
  void draw(Shot shot, BufferedImage image);
}
