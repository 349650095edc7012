package org.shaftbench.design.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Works on many inputs at once and hands over the results in the inputs' order. Only a few are in
 * hand at a time, so memory stays flat. The inputs are drawn, and the results taken, on the calling
 * thread. What the work throws ends the run and comes out of the call, in its turn; an interrupt
 * ends it with a {@link CancellationException}.
 */
public final class InOrder {
  /** Enough inputs in hand for each thread that one slow input does not idle the others. */
  private static final int AHEAD = 32;

  private static final int MOST_THREADS = 256;

  private InOrder() {}

  /** Gives each result to the sink as soon as all before it are there. */
  public static <I, R> void stream(
      Iterator<I> inputs, int threads, Function<I, R> work, Consumer<R> sink) {
    if (threads <= 1) {
      while (inputs.hasNext()) {
        Workers.stopIfInterrupted();
        sink.accept(work.apply(inputs.next()));
      }
      return;
    }
    int workers = Math.min(threads, MOST_THREADS);
    ExecutorService pool = Executors.newFixedThreadPool(workers, Workers::thread);
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      while (inputs.hasNext() || !pending.isEmpty()) {
        while (pending.size() < AHEAD * workers && inputs.hasNext()) {
          I input = inputs.next();
          pending.add(pool.submit(() -> work.apply(input)));
        }
        // Taking half at once spares the workers a wake-up of this thread for each quick input.
        for (int taken = (pending.size() + 1) / 2; taken > 0; taken--) {
          Workers.stopIfInterrupted();
          sink.accept(Workers.await(pending.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
