package org.shaftbench.viewer.internal.kit;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Runs work off the event thread, one piece at a time, and drops work that is superseded. Call it,
 * and hear from it, on the event thread.
 */
public final class LatestJob implements AutoCloseable {
  /** How long superseded work may go on before it is interrupted. */
  private static final int PATIENCE_MILLIS = 400;

  private static final int MOST_PATIENCE_MILLIS = 1600;

  private final ExecutorService thread;
  private final Timer patience = new Timer(PATIENCE_MILLIS, event -> giveUp());
  private @Nullable Future<?> running;
  private @Nullable Runnable waiting;
  private long ticket;

  /** Takes a name for its thread. */
  public LatestJob(String name) {
    patience.setRepeats(false);
    thread =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread worker = new Thread(work, name);
              worker.setDaemon(true);
              return worker;
            });
  }

  /**
   * Starts work at once, and later hands over its result or what it threw. Older work is
   * interrupted, and its result never arrives.
   */
  public <T> void start(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    cancel();
    if (thread.isShutdown()) {
      return;
    }
    long mine = ticket;
    running =
        thread.submit(
            () -> {
              try {
                T result = work.get();
                deliver(mine, () -> done.accept(result));
              } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
                deliver(mine, () -> failed.accept(fault));
              }
            });
  }

  /**
   * Like {@link #start}, but lets the work in hand finish if it is quick, and keeps only the newest
   * of those that wait. A slider asks faster than answers come: were each request to interrupt the
   * last, nothing would show until it stopped.
   */
  public <T> void follow(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    waiting = () -> start(work, done, failed);
    if (running == null) {
      next();
    } else {
      patience.start();
    }
  }

  /** Whether a result is still to come. */
  public boolean busy() {
    return running != null;
  }

  /** Drops the work in hand, and any that waits. */
  public void cancel() {
    ticket++;
    waiting = null;
    patience.stop();
    if (running != null) {
      running.cancel(true);
      running = null;
    }
  }

  @Override
  public void close() {
    cancel();
    thread.shutdownNow();
  }

  /**
   * Each piece that is given up gives the next more time, so that even slow work shows in a drag.
   */
  private void giveUp() {
    patience.setInitialDelay(Math.min(MOST_PATIENCE_MILLIS, 2 * patience.getInitialDelay()));
    next();
  }

  private void next() {
    if (waiting != null) {
      waiting.run();
    }
  }

  private void deliver(long of, Runnable delivery) {
    SwingUtilities.invokeLater(
        () -> {
          if (of == ticket) {
            running = null;
            if (waiting == null) {
              patience.setInitialDelay(PATIENCE_MILLIS);
            }
            next();
            delivery.run();
          }
        });
  }
}
