package org.shaftbench.design.internal.engine;

/** Hears how far a long job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, done, total) -> {};

  /** So much of the task is done; the total is 0 or less where it is not known. */
  void report(String task, long done, long total);
}
