package org.shaftbench.cli.internal;

import java.util.concurrent.TimeUnit;

/** Shows on a terminal how far a long job has come. Any thread may report to it. */
final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 30;
  private static final long QUIET_START = TimeUnit.MILLISECONDS.toNanos(400);
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

  private final Terminal terminal;
  private final String label;
  private final long start = System.nanoTime();
  private long nextShow = QUIET_START;

  ProgressBar(Terminal terminal, String label) {
    this.terminal = terminal;
    this.label = label;
  }

  /** So many of the total are done; a total of 0 or less is unknown. */
  synchronized void show(long done, long total) {
    long elapsed = System.nanoTime() - start;
    if (!terminal.interactive() || elapsed < nextShow) {
      return;
    }
    nextShow = elapsed + INTERVAL;
    if (total <= 0 || done <= 0) {
      terminal.status(label + " " + done);
      return;
    }
    int filled = (int) Math.min(CELLS, CELLS * done / total);
    long left = Math.round(elapsed * 1e-9 * Math.max(0, total - done) / done);
    String bar = "#".repeat(filled) + "-".repeat(CELLS - filled);
    terminal.status(label + " [" + bar + "] " + done + "/" + total + ", " + left + " s left");
  }

  @Override
  public synchronized void close() {
    nextShow = Long.MAX_VALUE;
    terminal.status("");
  }
}
