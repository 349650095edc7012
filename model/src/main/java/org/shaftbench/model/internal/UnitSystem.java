package org.shaftbench.model.internal;

/** The units of a case's bare numbers and of its results. */
public enum UnitSystem {
  SI,
  US;

  /** An inch in mm, exactly. */
  public static final double INCH = 25.4;

  /** A pound in kg, exactly. */
  public static final double POUND = 0.45359237;

  /** A pound-force in N, exactly. */
  public static final double POUND_FORCE = POUND * 9.80665;

  /** A kpsi in MPa. */
  public static final double KPSI = 1000 * POUND_FORCE / (INCH * INCH);

  /** A mechanical horsepower, 550 ft·lbf/s, in kW. */
  public static final double HORSEPOWER = 550 * 12 * INCH * POUND_FORCE * 1e-6;

  /** Converts a value in this system's unit to the internal unit. */
  public double toInternal(double value, Dimension dimension) {
    return (value - zero(dimension)) * size(dimension);
  }

  /** Converts a value in the internal unit to this system's unit. */
  public double fromInternal(double value, Dimension dimension) {
    return value / size(dimension) + zero(dimension);
  }

  /** The symbol of this system's unit; empty for a pure number. */
  public String symbol(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> pick("mm", "in");
      case FORCE -> pick("N", "lbf");
      case MOMENT -> pick("N·m", "lbf·in");
      case STRESS -> pick("MPa", "kpsi");
      case TEMPERATURE -> pick("°C", "°F");
      case MASS -> pick("kg", "lb");
      case DENSITY -> pick("kg/m³", "lb/in³");
      case POWER -> pick("kW", "hp");
      case STIFFNESS -> pick("N/mm", "lbf/in");
      case GRADIENT -> pick("1/mm", "1/in");
      case ANGLE -> "°";
      case SPEED -> "rpm";
      case NUMBER -> "";
    };
  }

  /** The quantity in this system's unit, to so many significant digits, with its symbol. */
  public String format(Quantity quantity, int digits) {
    Dimension dimension = quantity.dimension();
    boolean joined = dimension == Dimension.ANGLE || dimension == Dimension.NUMBER;
    return Numbers.significant(fromInternal(quantity.value(), dimension), digits)
        + (joined ? "" : " ")
        + symbol(dimension);
  }

  private String pick(String si, String us) {
    return this == SI ? si : us;
  }

  private double zero(Dimension dimension) {
    return this == US && dimension == Dimension.TEMPERATURE ? 32 : 0;
  }

  private double size(Dimension dimension) {
    if (this == SI) {
      return dimension == Dimension.MOMENT ? 1000 : 1;
    }
    return switch (dimension) {
      case LENGTH -> INCH;
      case FORCE -> POUND_FORCE;
      case MOMENT -> POUND_FORCE * INCH;
      case STRESS -> KPSI;
      case TEMPERATURE -> 5.0 / 9;
      case MASS -> POUND;
      case DENSITY -> POUND / (INCH * INCH * INCH) * 1e9;
      case POWER -> HORSEPOWER;
      case STIFFNESS -> POUND_FORCE / INCH;
      case GRADIENT -> 1 / INCH;
      case ANGLE, SPEED, NUMBER -> 1;
    };
  }
}
