package org.shaftbench.design.internal.engine;

import java.util.function.DoubleConsumer;

/** Hears how far a long job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, done, total) -> {};

  /** So much of the task is done; the total is 0 or less where it is not known. */
  void report(String task, long done, long total);

  /** A listener to the share of a task that is done, which reports it in percent. */
  default DoubleConsumer ofShare(String task) {
    return share -> report(task, Math.round(100 * share), 100);
  }
}
