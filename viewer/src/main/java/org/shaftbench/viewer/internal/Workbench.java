package org.shaftbench.viewer.internal;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.CalculationException;

/** The way into the desktop workbench. */
public final class Workbench {
  private Workbench() {}

  /** Whether a window can be opened. */
  public static boolean hasDisplay() {
    return !GraphicsEnvironment.isHeadless();
  }

  /** Opens the window, and returns when the user has closed it. */
  public static void open(@Nullable Path caseFile) {
    throw new CalculationException("No window for " + caseFile);
  }

  /** Draws the whole window into a PNG file. */
  public static void snapshot(@Nullable Path caseFile, Path png, int width, int height) {
    open(caseFile);
  }

  /** Measures the rates of orbiting and of dragging a radius, and returns them as text. */
  public static String benchmark(@Nullable Path caseFile) {
    throw new CalculationException("No window for " + caseFile);
  }
}
