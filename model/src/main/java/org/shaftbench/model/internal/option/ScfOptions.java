package org.shaftbench.model.internal.option;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Keyed;

/**
 * The case's {@code scf} key.
 *
 * @param given the user's own factors, for the source {@code given}
 */
public record ScfOptions(
    @Nullable ScfSource source, @Nullable Measure measure, Map<Load, Double> given) {
  /** Nothing given. */
  public static final ScfOptions NONE = new ScfOptions(null, null, Map.of());

  /** The FE factor that feeds Shigley's method. */
  public enum Measure implements Keyed {
    VON_MISES,
    PRINCIPAL;

    @Override
    public String key() {
      return this == VON_MISES ? "vonMises" : "principal";
    }
  }

  /** Refuses factors under 1. */
  public ScfOptions {
    given = OptionChecks.notchFactors("", given);
  }

  /** The same with another source. */
  public ScfOptions withSource(ScfSource other) {
    return new ScfOptions(other, measure, given);
  }
}
