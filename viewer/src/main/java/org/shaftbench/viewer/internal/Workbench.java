package org.shaftbench.viewer.internal;

import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.scene.OpenGl;
import org.shaftbench.viewer.internal.window.Browser;
import org.shaftbench.viewer.internal.window.Pictures;
import org.shaftbench.viewer.internal.window.RecentFiles;
import org.shaftbench.viewer.internal.window.Source;
import org.shaftbench.viewer.internal.window.WorkbenchWindow;

/**
 * The way into the desktop workbench. Without a case file it opens on the start screen, and draws
 * or measures the first example.
 */
public final class Workbench {
  private static final Dimension USUAL = new Dimension(1920, 1080);
  private static final Dimension LEAST = new Dimension(1000, 640);
  private static final int MOST_PIXELS = 4096;

  private Workbench() {}

  /** Whether a window can be opened. */
  public static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachable) {
      return false;
    }
  }

  /**
   * Opens the window, at a shaft's notch if one is named, and returns when the user has closed it.
   */
  public static void open(@Nullable Path caseFile, @Nullable String notch) {
    requireDisplay();
    Source source = caseFile == null ? null : unlessChoiceIsDue(caseFile);
    WorkbenchWindow window = window(source, notch);
    if (source != null && source.file() != null) {
      RecentFiles.ofUser().add(source.file());
    }
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    EventThread.run(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, fault) -> window.failed(fault));
          window.addWindowListener(
              new WindowAdapter() {
                @Override
                public void windowClosed(WindowEvent event) {
                  closed.complete(true);
                }
              });
          if (Desktop.isDesktopSupported()
              && Desktop.getDesktop().isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
            // The system's own Quit would otherwise end the program without the question.
            Desktop.getDesktop()
                .setQuitHandler(
                    (event, response) -> {
                      response.cancelQuit();
                      window.quit();
                    });
          }
          show(window);
          if (caseFile != null && source == null) {
            window.open(caseFile);
          } else if (caseFile != null && source != null) {
            window.tellRemarks(source, caseFile);
          }
        });
    closed.join();
    close(window);
  }

  /** Draws the whole window into a PNG file. Refuses a case that has no result. */
  public static void snapshot(
      @Nullable Path caseFile, @Nullable String notch, Path png, int width, int height) {
    if (width < LEAST.width || height < LEAST.height || Math.max(width, height) > MOST_PIXELS) {
      throw new BadInput(
          "--size",
          "is {}x{}, but must lie from {}x{} to {}x{}. Give such a size, like 1920x1080.",
          width,
          height,
          LEAST.width,
          LEAST.height,
          MOST_PIXELS,
          MOST_PIXELS);
    }
    WorkbenchWindow window = window(sourceOrExample(caseFile), notch);
    try {
      // It is laid out but never shown, so it may be larger than the screen.
      EventThread.run(
          () -> {
            window.setUndecorated(true);
            window.setPreferredSize(new Dimension(width, height));
            window.pack();
          });
      settle(window);
      // Text that wraps finds its height in one pass, and its neighbours their place in the next.
      for (int pass = 0; pass < 3; pass++) {
        EventThread.run(() -> window.layOut());
      }
      Pictures.write(EventThread.get(() -> Pictures.of(window.getRootPane(), 1)), png);
    } finally {
      close(window);
    }
  }

  /** Measures the rates of orbiting and of dragging a radius, and returns them as text. */
  public static String benchmark(@Nullable Path caseFile) {
    WorkbenchWindow window = window(sourceOrExample(caseFile), null);
    try {
      EventThread.run(() -> show(window));
      settle(window);
      return new WindowBenchmark(window).run();
    } finally {
      close(window);
    }
  }

  private static void requireDisplay() {
    if (!hasDisplay()) {
      throw new BadInput(
          "",
          "There is no display to open the workbench on; \"check CASE --report FILE.html\" draws"
              + " the results without one.");
    }
  }

  private static Source sourceOrExample(@Nullable Path caseFile) {
    requireDisplay();
    return caseFile == null ? Source.of(Examples.list().get(0)) : Source.read(caseFile);
  }

  /** Null for a drawing whose unit, axis or layer the window must first ask for. */
  private static @Nullable Source unlessChoiceIsDue(Path file) {
    try {
      return Source.read(file);
    } catch (BadInput fault) {
      if (Source.needsChoice(file, fault)) {
        return null;
      }
      throw fault;
    }
  }

  private static WorkbenchWindow window(@Nullable Source source, @Nullable String notch) {
    NotchResult.Place place =
        source == null || notch == null
            ? null
            : OneNotchJobs.find(CaseReader.read(source.tree()), notch);
    return EventThread.get(
        () -> {
          Theme.install();
          WorkbenchWindow window =
              new WorkbenchWindow(new Engine(), RecentFiles.ofUser(), Browser::open);
          if (source != null) {
            window.load(source);
          }
          if (place != null) {
            window.lookAt(place);
          }
          return window;
        });
  }

  private static void close(WorkbenchWindow window) {
    EventThread.run(window::dispose);
    EventThread.run(OpenGl::release);
  }

  private static void show(WorkbenchWindow window) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    window.setMinimumSize(LEAST);
    window.setSize(Math.min(USUAL.width, screen.width), Math.min(USUAL.height, screen.height));
    window.setLocationRelativeTo(null);
    window.setVisible(true);
  }

  private static void settle(WorkbenchWindow window) {
    EventThread.await(() -> !window.busy());
    Throwable fault = EventThread.get(window::fault).orElse(null);
    if (fault != null) {
      throw fault instanceof RuntimeException cause
          ? cause
          : new CalculationException(Faults.words(fault));
    }
  }
}
