package org.shaftbench.viewer.internal.window;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Path;

/** The user's web browser, in which a report is shown. */
public final class Browser {
  private Browser() {}

  /** Opens a page, and says whether it could. It may take a while, so keep off the event thread. */
  public static boolean open(Path page) {
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(page.toUri());
      } else {
        // Java knows only those Linux desktops that have GNOME's libraries.
        new ProcessBuilder("xdg-open", page.toUri().toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
      }
      return true;
    } catch (IOException noBrowser) {
      return false;
    }
  }
}
