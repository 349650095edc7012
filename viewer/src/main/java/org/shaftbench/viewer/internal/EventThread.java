package org.shaftbench.viewer.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.shaftbench.model.CalculationException;

/** Lets another thread work with a window. */
public final class EventThread {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long LIMIT_MINUTES = 10;

  private EventThread() {}

  /** Computes a value on the event thread, and throws whatever that throws. */
  public static <T> T get(Supplier<T> work) {
    if (SwingUtilities.isEventDispatchThread()) {
      return work.get();
    }

    try {
      return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped;
    }
  }

  /** Runs work on the event thread, and waits for it. */
  public static void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }

  /** Waits until a condition holds on the event thread, and still does once its queue has run. */
  public static void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    for (int held = 0; held < 2; ) {
      if (get(condition::getAsBoolean)) {
        held++;
        continue;
      }
      held = 0;
      if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(LIMIT_MINUTES)) {
        throw new CalculationException(
            "The window is still at work after " + LIMIT_MINUTES + " minutes.");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
