package org.shaftbench.casefile.internal.key;

import java.util.List;
import java.util.Map;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/** The kinds of number. Each may also be a string with its own unit. */
public enum Measure implements ValueKind<Double> {
  LENGTH(Dimension.LENGTH),
  /** A length that may carry its drawing tolerance. */
  DRAWN(Dimension.LENGTH),
  FORCE(Dimension.FORCE),
  MOMENT(Dimension.MOMENT),
  STRESS(Dimension.STRESS),
  TEMPERATURE(Dimension.TEMPERATURE),
  MASS(Dimension.MASS),
  DENSITY(Dimension.DENSITY),
  POWER(Dimension.POWER),
  STIFFNESS(Dimension.STIFFNESS),
  ANGLE(Dimension.ANGLE),
  SPEED(Dimension.SPEED),
  NUMBER(Dimension.NUMBER),
  PERCENT(Dimension.NUMBER),
  CYCLES(Dimension.NUMBER),
  HOURS(Dimension.NUMBER),
  SECONDS(Dimension.NUMBER),
  /** In µm, which is also the unit of a bare number in either system. */
  ROUGHNESS(Dimension.NUMBER);

  private static final Map<String, Double> TIMES =
      Map.of("h", 1.0, "hr", 1.0, "hrs", 1.0, "hour", 1.0, "hours", 1.0, "min", 1 / 60.0);

  private final Dimension dimension;

  Measure(Dimension dimension) {
    this.dimension = dimension;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** The unit of a bare number. */
  public String symbol(UnitSystem units) {
    return switch (this) {
      case PERCENT -> "%";
      case HOURS -> "h";
      case SECONDS -> "s";
      case ROUGHNESS -> "µm";
      default -> units.symbol(dimension);
    };
  }

  @Override
  public Double read(Value value) {
    return switch (this) {
      case PERCENT -> value.counted(Map.of("%", 1.0, "percent", 1.0), "Give it in %.");
      case CYCLES ->
          value.counted(Map.of("cycles", 1.0, "million", 1e6), "Give the number of cycles alone.");
      case HOURS -> value.counted(TIMES, "Use h or min.");
      case SECONDS ->
          value.counted(Map.of("s", 1.0, "sec", 1.0, "min", 60.0, "h", 3600.0), "Use s, min or h.");
      case ROUGHNESS -> value.written().unit().isEmpty() ? value.number() : value.length() * 1000;
      default -> value.quantity(dimension);
    };
  }

  @Override
  public List<ValueKind<?>> forms() {
    return this == DRAWN ? List.of(LENGTH, NotchKeys.BandKeys.GROUP) : List.of(this);
  }
}
