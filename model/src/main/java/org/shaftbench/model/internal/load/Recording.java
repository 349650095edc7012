package org.shaftbench.model.internal.load;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The columns that were taken from a measured or simulated record, in internal units. Its rows are
 * streamed, and may come from the file anew each time.
 */
public final class Recording {
  private static final int REMEMBERED = 400;
  private final long rows;
  private final double start;
  private final double duration;
  private final List<LoadRange> ranges;
  private final Consumer<Rows> source;
  private final Map<Object, Object> known = new ConcurrentHashMap<>();

  /** Takes rows in the order of time. */
  @FunctionalInterface
  public interface Rows {
    /** The time is in seconds since the first row; the array is used again for the next. */
    void row(double time, double[] values);
  }

  /** The first row's time and the duration are in seconds; there is a range for each column. */
  public Recording(
      long rows, double start, double duration, List<LoadRange> ranges, Consumer<Rows> source) {
    this.rows = rows;
    this.start = start;
    this.duration = duration;
    this.ranges = List.copyOf(ranges);
    this.source = source;
  }

  public long rows() {
    return rows;
  }

  public double start() {
    return start;
  }

  public double duration() {
    return duration;
  }

  /** The least and the greatest value of a column. */
  public LoadRange range(int column) {
    return ranges.get(column);
  }

  /** Hands over every row. */
  public void replay(Rows sink) {
    source.accept(sink);
  }

  /** What a pass over the rows has found for this key, so that no trial of a search repeats it. */
  public <T> T remembered(Object key, Class<T> type, Supplier<T> pass) {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return type.cast(known.computeIfAbsent(key, absent -> pass.get()));
  }
}
