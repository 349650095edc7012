package org.shaftbench.design.internal.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * The threads that help with lists of tasks. A contact solve forks thousands of times a second, and
 * waking a thread takes as long as such a task, so a helper stays awake a moment for the next.
 */
final class HelperThreads {
  /** How long a thread polls before it sleeps. */
  private static final long AWAKE_NANOS = 300_000;

  private static final Executor ASLEEP = Executors.newCachedThreadPool(Workers::thread);

  /** The helpers that are polling, less the jobs that they have been promised. */
  private static final AtomicInteger AWAKE = new AtomicInteger();

  private static final Queue<Runnable> PROMISED = new ConcurrentLinkedQueue<>();

  private HelperThreads() {}

  static void start(Runnable job) {
    if (takeOne(AWAKE)) {
      PROMISED.add(job);
    } else {
      ASLEEP.execute(() -> serve(job));
    }
  }

  /** Lowers a count, unless it is used up. */
  static boolean takeOne(AtomicInteger count) {
    return count.getAndUpdate(left -> left > 0 ? left - 1 : left) > 0;
  }

  /** Waits a moment for something without sleeping, but gives way to any thread that has work. */
  @SuppressWarnings("ThreadPriorityCheck")
  static void poll(BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean() && System.nanoTime() - start < AWAKE_NANOS) {
      Thread.yield();
    }
  }

  private static void serve(Runnable first) {
    Runnable job = first;
    while (job != null) {
      job.run();
      // The interrupt that cancelled one job is not meant for the next.
      Thread.interrupted();
      AWAKE.incrementAndGet();
      do {
        poll(() -> !PROMISED.isEmpty());
        job = PROMISED.poll();
      } while (job == null && !takeOne(AWAKE));
    }
  }
}
