package org.shaftbench.design.internal.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Keeps the values last used. Callers who ask for the same key at once share one computation. */
final class SharedCache<K, V> {
  private final int capacity;
  private final Map<K, FutureTask<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

  SharedCache(int capacity) {
    this.capacity = capacity;
  }

  /** The key's value, computed on this thread unless another is at it. Failures are not kept. */
  V get(K key, Function<K, V> compute) {
    FutureTask<V> mine = new FutureTask<>(() -> compute.apply(key));
    FutureTask<V> task = register(key, mine);
    if (task.equals(mine)) {
      mine.run();
    }
    try {
      return Workers.await(task);
    } catch (RuntimeException failure) {
      if (task.isDone()) {
        forget(key, task);
      }
      if (failure instanceof CancellationException
          && !task.equals(mine)
          && !Thread.currentThread().isInterrupted()) {
        // The caller who was computing it gave up; this one still wants the value.
        return get(key, compute);
      }
      throw failure;
    }
  }

  private synchronized FutureTask<V> register(K key, FutureTask<V> task) {
    FutureTask<V> present = entries.putIfAbsent(key, task);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
    return present == null ? task : present;
  }

  private synchronized void forget(K key, FutureTask<V> task) {
    entries.remove(key, task);
  }
}
