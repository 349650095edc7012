package org.shaftbench.design.internal.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.internal.Keyed;

/** The safety factors that a design must reach. */
public record Requirement(double fatigue, double againstYield) {
  /** The relative slack that lets a sized design pass after it has been written and read again. */
  private static final double ROUNDING = 1e-9;

  /** The ways to fail. */
  public enum Kind implements Keyed {
    FATIGUE,
    YIELD,
    CRACKING,
    SLIPPING;

    /** The safety against it; infinite where there is no such proof. */
    public double of(Safety safety) {
      return switch (this) {
        case FATIGUE -> safety.fatigue();
        case YIELD -> safety.againstYield();
        case CRACKING -> Objects.requireNonNullElse(safety.cracking(), Double.POSITIVE_INFINITY);
        case SLIPPING -> Objects.requireNonNullElse(safety.slipping(), Double.POSITIVE_INFINITY);
      };
    }
  }

  /**
   * What one safety must reach; as much is needed against cracking and slipping as against yield.
   */
  public double of(Kind kind) {
    return kind == Kind.FATIGUE ? fatigue : againstYield;
  }

  /** The lowest of the safeties, each over what it must reach: 1 where it just passes. */
  public double margin(Safety safety) {
    return margin(safety, governing(safety));
  }

  /** The requirement with the lowest margin. */
  public Kind governing(Safety safety) {
    return Collections.min(
        List.of(Kind.values()), Comparator.comparingDouble(kind -> margin(safety, kind)));
  }

  /** Whether one requirement is met. */
  public boolean metBy(Safety safety, Kind kind) {
    return kind.of(safety) >= of(kind) * (1 - ROUNDING);
  }

  /** Whether all are met. */
  public boolean metBy(Safety safety) {
    return Stream.of(Kind.values()).allMatch(kind -> metBy(safety, kind));
  }

  private double margin(Safety safety, Kind kind) {
    return kind.of(safety) / of(kind);
  }
}
