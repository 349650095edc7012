package org.shaftbench.viewer.internal.scene;

import java.awt.image.BufferedImage;

/** Turns a shot into pixels. */
interface Renderer {
  /** Draws into an RGB image of the shot's size. */
  void draw(Shot shot, BufferedImage image);
}
