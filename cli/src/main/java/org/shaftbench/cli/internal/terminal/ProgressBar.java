package org.shaftbench.cli.internal.terminal;

import java.util.concurrent.TimeUnit;
import org.shaftbench.design.internal.engine.Progress;

/** Shows on a terminal how far a long job has come. Any thread may report to it. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int CELLS = 30;
  private static final long QUIET_START = TimeUnit.MILLISECONDS.toNanos(400);
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private long nextShow = QUIET_START;

  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    long elapsed = System.nanoTime() - start;
    if (!terminal.interactive() || elapsed < nextShow) {
      return;
    }
    nextShow = elapsed + INTERVAL;
    String time = ", " + TimeUnit.NANOSECONDS.toSeconds(elapsed) + " s";
    if (total <= 0) {
      terminal.status(task + " " + done + time);
      return;
    }
    int filled = (int) Math.min(CELLS, CELLS * done / total);
    String bar = "#".repeat(filled) + "-".repeat(CELLS - filled);
    terminal.status(task + " [" + bar + "] " + done + "/" + total + time);
  }

  @Override
  public synchronized void close() {
    nextShow = Long.MAX_VALUE;
    terminal.status("");
  }
}
