package org.shaftbench.model.internal;

import org.jspecify.annotations.Nullable;

/**
 * A default that was used because the case is silent.
 *
 * @param key the path of the key that would have set it, such as {@code fatigue.reliability}
 * @param value a {@link Quantity}, a number, a boolean or a name
 */
public record Assumption(String key, Object value) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assumption that && key.equals(that.key) && value.equals(that.value);
  }

  /** Written out, since linking a record's own hash slows a cold start. */
  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
