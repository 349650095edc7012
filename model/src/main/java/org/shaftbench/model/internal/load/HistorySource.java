package org.shaftbench.model.internal.load;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * A record, as a case names it.
 *
 * @param key its path in the case, for messages
 * @param hours the service that it stands for; absent if the case does not say
 * @param columns the file's name for each thing that was read, by the case's word for that
 * @param speedUnknown whether the shaft turns in the frame of the loads, and nothing says how fast
 */
public record HistorySource(
    String key,
    String file,
    Signals signals,
    @Nullable Double hours,
    Map<String, String> columns,
    boolean speedUnknown) {
  /** Refuses a service that is not positive. */
  public HistorySource {
    if (hours != null) {
      Require.positive("hours", Dimension.NUMBER.of(hours));
    }
  }

  /** The service; else the record's own length. */
  public double serviceHours() {
    return hours != null ? hours : signals.recording().duration() / 3600;
  }

  /** How often the record runs in that time. */
  public double repeats() {
    return hours == null ? 1 : 3600 * hours / signals.recording().duration();
  }
}
