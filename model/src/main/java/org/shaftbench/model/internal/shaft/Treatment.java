package org.shaftbench.model.internal.shaft;

import org.jspecify.annotations.Nullable;

/** What one notch of a shaft has in place of the case's own values; null where nothing differs. */
public record Treatment(@Nullable Double rz, @Nullable Double kv) {
  /** As the rest of the shaft. */
  public static final Treatment NONE = new Treatment(null, null);
}
