package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code fatigue} that tell of the user's own tests and service, under any method.
 *
 * @param corrosive whether corrosion leaves no endurance limit
 * @param speed the load cycles in a minute, if they are known
 */
public record OwnData(
    @Nullable SnCurve snCurve, @Nullable Boolean corrosive, @Nullable Double speed) {
  /** Nothing given. */
  public static final OwnData NONE = new OwnData(null, null, null);

  /** Whether the case says that the part corrodes. */
  public boolean corrodes() {
    return Boolean.TRUE.equals(corrosive);
  }

  /** The same at another speed, unless that is unknown or 0. */
  public OwnData withSpeed(@Nullable Double other) {
    return other == null || other == 0 ? this : new OwnData(snCurve, corrosive, Math.abs(other));
  }
}
