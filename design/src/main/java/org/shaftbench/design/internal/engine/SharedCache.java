package org.shaftbench.design.internal.engine;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Keeps the values last used. Callers who ask for the same key at once share one computation. */
final class SharedCache<K, V> {
  private final long capacity;
  private final ToLongFunction<V> weight;
  private final Map<K, FutureTask<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<FutureTask<V>, Long> weights = new HashMap<>();
  private long total;

  /** Keeps the newest value, and as many more as leave the sum of weights within the capacity. */
  SharedCache(long capacity, ToLongFunction<V> weight) {
    this.weight = weight;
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
      V value = Workers.await(task);
      if (task.equals(mine)) {
        keep(task, weight.applyAsLong(value));
      }
      return value;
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

    return present == null ? task : present;
  }

  /** What is still being computed has no weight yet, and stays. */
  private synchronized void keep(FutureTask<V> task, long own) {
    Iterator<FutureTask<V>> oldest = entries.values().iterator();
    for (total += own; total > capacity && oldest.hasNext(); ) {
      Long freed = weights.remove(oldest.next());
      if (freed != null) {
        total -= freed;
        oldest.remove();
      }
    }
    weights.put(task, own);
  }

  private synchronized void forget(K key, FutureTask<V> task) {
    if (!weights.containsKey(task)) {
      entries.remove(key, task);
    }
  }
}
