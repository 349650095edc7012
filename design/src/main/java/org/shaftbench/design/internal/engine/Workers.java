package org.shaftbench.design.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Spreads a list of tasks over the calling thread and as many spare ones as are free. */
final class Workers {
  private static final String INTERRUPTED = "The run was interrupted.";

  private final Semaphore spare;

  Workers(int threads) {
    spare = new Semaphore(threads - 1);
  }

  /** The results in order; the first item that fails gives the exception. */
  <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<FutureTask<R>> tasks = new ArrayList<>();
    for (T item : items) {
      tasks.add(new FutureTask<>(() -> work.apply(item)));
    }
    AtomicInteger next = new AtomicInteger(1);
    for (int helper = 1; helper < tasks.size() && spare.tryAcquire(); helper++) {
      thread(() -> help(tasks, next)).start();
    }
    try {
      if (!tasks.isEmpty()) {
        tasks.get(0).run();
      }
      List<R> results = new ArrayList<>();
      for (FutureTask<R> task : tasks) {
        boolean more = true;
        while (more && !task.isDone()) {
          more = runNext(tasks, next);
        }
        results.add(await(task));
      }
      return results;
    } finally {
      tasks.forEach(task -> task.cancel(true));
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
      spare.release();
    }
  }

  private static <R> boolean runNext(List<FutureTask<R>> tasks, AtomicInteger next) {
    if (Thread.currentThread().isInterrupted()) {
      return false;
    }
    int index = next.getAndIncrement();
    if (index < tasks.size()) {
      tasks.get(index).run();
    }
    return index < tasks.size();
  }
}
