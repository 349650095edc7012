package org.shaftbench.fea.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The threads that one solve may use. A solve cuts its work into tasks without asking how many
 * threads there are, and no task's arithmetic depends on another's pace, so the digits never do.
 */
public interface Cores {
  /** The calling thread alone. */
  Cores ONE =
      new Cores() {
        @Override
        public <R> List<R> map(int count, IntFunction<R> task) {
          List<R> results = new ArrayList<>(count);
          for (int i = 0; i < count; i++) {
            results.add(task.apply(i));
          }
          return results;
        }
      };

  /**
   * Runs so many tasks, begun in their order, and gives their results in that order. The first that
   * fails gives the exception. Calls may nest.
   */
  <R> List<R> map(int count, IntFunction<R> task);

  /** The same for tasks without a result. */
  default void forEach(int count, IntConsumer task) {
    map(
        count,
        i -> {
          task.accept(i);
          return i;
        });
  }

  /** Ends a solve with a {@link CancellationException} if its thread is interrupted. */
  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The solve was interrupted");
    }
  }
}
