package org.shaftbench.design.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.shaftbench.fea.internal.linear.Cores;

/** Spreads a list of tasks over the calling thread and as many spare ones as are free. */
final class Workers implements Cores {
  private static final String INTERRUPTED = "The run was interrupted.";

  private final boolean alone;

  /** How many more threads may be busy. One that waits for its helpers lends its place. */
  private final AtomicInteger spare;

  Workers(int threads) {
    alone = threads == 1;
    spare = new AtomicInteger(threads - 1);
  }

  @Override
  public <R> List<R> map(int count, IntFunction<R> work) {
    if (alone || count < 2) {
      return ONE.map(
          count,
          index -> {
            stopIfInterrupted();
            return work.apply(index);
          });
    }
    List<FutureTask<R>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(new FutureTask<>(() -> work.apply(index)));
    }
    AtomicInteger next = new AtomicInteger();
    try {
      List<R> results = new ArrayList<>();
      for (FutureTask<R> task : tasks) {
        boolean more = true;
        while (more && !task.isDone()) {
          more = runNext(tasks, next);
        }
        HelperThreads.poll(task::isDone);
        results.add(task.isDone() ? await(task) : lendUntil(task));
      }
      return results;
    } finally {
      tasks.forEach(task -> task.cancel(true));
    }
  }

  private <R> R lendUntil(Future<R> task) {
    spare.incrementAndGet();
    try {
      return await(task);
    } finally {
      spare.decrementAndGet();
    }
  }

  /** A worker that does not keep the program alive. */
  static Thread thread(Runnable task) {
    Thread thread = new Thread(task, "shaftbench-worker");
    thread.setDaemon(true);
    return thread;
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(INTERRUPTED);
    }
  }

  /** The task's value, or its own exception; a cancellation if this thread is interrupted. */
  static <V> V await(Future<V> task) {
    try {
      return task.get();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException(INTERRUPTED);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failure);
    }
  }

  private <R> void help(List<FutureTask<R>> tasks, AtomicInteger next) {
    try {
      boolean more = true;
      while (more) {
        more = runNext(tasks, next);
      }
    } finally {
      spare.incrementAndGet();
    }
  }

  /** Calls a helper first, if there is more to do and a thread has become free. */
  private <R> boolean runNext(List<FutureTask<R>> tasks, AtomicInteger next) {
    if (Thread.currentThread().isInterrupted()) {
      return false;
    }
    int index = next.getAndIncrement();
    if (index + 1 < tasks.size() && HelperThreads.takeOne(spare)) {
      HelperThreads.start(() -> help(tasks, next));
    }
    if (index < tasks.size()) {
      tasks.get(index).run();
    }
    return index < tasks.size();
  }
}
