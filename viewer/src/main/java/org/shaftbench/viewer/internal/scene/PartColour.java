package org.shaftbench.viewer.internal.scene;

import java.awt.Color;
import org.shaftbench.viewer.internal.kit.Theme;

/** The colours of what carries no value, and so stands outside the colour scale. */
public enum PartColour {
  STEEL(0, new Color(0xc2c9d4)),
  DARK_STEEL(1, new Color(0x8792a2)),
  /** A keyseat, a hole or another opening. */
  CUT(2, new Color(0x39424e)),
  LOAD(3, new Color(0x7b3fa0)),
  SELECTED(4, Theme.ACCENT.brighter());

  private final int slot;
  private final int rgb;

  PartColour(int slot, Color colour) {
    this.slot = slot;
    this.rgb = colour.getRGB();
  }

  /** The value of a vertex of this colour, as the vertex shader decodes it. */
  public double value() {
    return Scene.PLAIN * (1 + slot);
  }

  int rgb() {
    return rgb;
  }
}
