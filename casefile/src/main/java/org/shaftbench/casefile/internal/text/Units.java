package org.shaftbench.casefile.internal.text;

import static java.util.Map.entry;
import static org.shaftbench.model.internal.UnitSystem.HORSEPOWER;
import static org.shaftbench.model.internal.UnitSystem.INCH;
import static org.shaftbench.model.internal.UnitSystem.KPSI;
import static org.shaftbench.model.internal.UnitSystem.POUND;
import static org.shaftbench.model.internal.UnitSystem.POUND_FORCE;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/** The units that a quantity may carry, in the spellings that people use. */
public final class Units {
  private static final double GRAVITY = 9.80665;
  private static final double ZERO_CELSIUS = 273.15;

  private static final Map<String, Double> LENGTHS =
      sizes(
          entry("mm millimeter millimeters millimetre millimetres", 1.0),
          entry("cm centimeter centimeters centimetre centimetres", 10.0),
          entry("m meter meters metre metres", 1e3),
          entry("um micron microns micrometer micrometers micrometre micrometres", 1e-3),
          entry("in inch inches \" '' ” ′′", INCH),
          entry("ft foot feet", 12 * INCH),
          entry("mil mils thou", INCH * 1e-3),
          entry("uin microinch microinches", INCH * 1e-6));
  private static final Map<String, Double> FORCES =
      sizes(
          entry("n newton newtons", 1.0),
          entry("dan", 10.0),
          entry("kn kilonewton kilonewtons", 1e3),
          entry("mn", 1e6),
          entry("kgf kp", GRAVITY),
          entry("tf", 1e3 * GRAVITY),
          entry("lbf lb lbs pound pounds", POUND_FORCE),
          entry("kip kips klbf", 1e3 * POUND_FORCE));
  private static final Map<String, Double> STRESSES =
      sizes(
          entry("pa", 1e-6),
          entry("kpa", 1e-3),
          entry("mpa", 1.0),
          entry("gpa", 1e3),
          entry("bar", 0.1),
          entry("psi", KPSI / 1e3),
          entry("ksi kpsi", KPSI),
          entry("msi mpsi", KPSI * 1e3));
  private static final Map<String, Double> MASSES =
      sizes(
          entry("kg kilogram kilograms", 1.0),
          entry("g", 1e-3),
          entry("t tonne tonnes", 1e3),
          entry("lb lbm lbs pound pounds", POUND));
  private static final Map<String, Double> POWERS =
      sizes(
          entry("w watt watts", 1e-3),
          entry("kw kilowatt kilowatts", 1.0),
          entry("mw", 1e3),
          entry("hp bhp", HORSEPOWER),
          entry("ps", 75 * GRAVITY / 1e3));
  private static final Map<String, Double> ANGLES =
      sizes(
          entry("° deg degree degrees", 1.0),
          entry("rad radian radians", Math.toDegrees(1)),
          entry("mrad", Math.toDegrees(1e-3)));
  private static final Map<String, Double> SPEEDS =
      sizes(
          entry("rpm 1/min /min rev/min r/min u/min min1", 1.0),
          entry("hz rps rev/s", 60.0),
          entry("rad/s", 30 / Math.PI));

  private Units() {}

  /**
   * The value in the dimension's internal unit. Refuses an unknown unit, or one of another kind.
   */
  public static double toInternal(double value, String unit, Dimension dimension) {
    Double converted = convert(value, unit, dimension);
    if (converted != null) {
      return converted;
    }
    for (Dimension other : Dimension.values()) {
      if (convert(value, unit, other) != null) {
        throw new BadInput(
            "",
            "has the unit {}, which measures {}, but {} is needed here. {}",
            Names.quoted(unit),
            kind(other),
            kind(dimension),
            remedy(dimension));
      }
    }
    throw new BadInput("", "has the unknown unit {}. {}", Names.quoted(unit), remedy(dimension));
  }

  /** Whether the text is a unit of the dimension. */
  public static boolean measures(String unit, Dimension dimension) {
    return convert(1, unit, dimension) != null;
  }

  private static @Nullable Double convert(double value, String unit, Dimension dimension) {
    String key = fold(unit);
    if (dimension == Dimension.TEMPERATURE) {
      return celsius(value, key);
    }
    // Letter case is free, except where it alone tells milli from mega.
    if (unit.startsWith("m") && (key.startsWith("mn") || key.equals("mw"))) {
      return null;
    }
    Double size =
        switch (dimension) {
          case LENGTH -> LENGTHS.get(key);
          case FORCE -> FORCES.get(key);
          case MOMENT -> key.equals("mn") ? null : moment(key);
          case STRESS -> key.contains("/") ? per(FORCES, key, 2) : STRESSES.get(key);
          case MASS -> MASSES.get(key);
          case DENSITY -> product(per(MASSES, key, 3), 1e9);
          case POWER -> POWERS.get(key);
          case STIFFNESS -> per(FORCES, key, 1);
          case GRADIENT -> per(Map.of("1", 1.0, "", 1.0), key, 1);
          case ANGLE -> ANGLES.get(key);
          case SPEED -> SPEEDS.get(key);
          case TEMPERATURE, NUMBER -> null;
        };
    return product(size, value);
  }

  /** A force and a length, in either order. */
  private static @Nullable Double moment(String key) {
    for (int cut = 1; cut < key.length(); cut++) {
      String head = key.substring(0, cut);
      String tail = key.substring(cut);
      Double forceFirst = product(FORCES.get(head), LENGTHS.get(tail));
      Double size = forceFirst != null ? forceFirst : product(LENGTHS.get(head), FORCES.get(tail));
      if (size != null) {
        return size;
      }
    }
    return null;
  }

  /** One of the units over a power of a length. */
  private static @Nullable Double per(Map<String, Double> units, String key, int power) {
    int slash = key.indexOf('/');
    String exponent = power == 1 ? "" : Integer.toString(power);
    if (slash < 0 || !key.endsWith(exponent)) {
      return null;
    }
    Double length = LENGTHS.get(key.substring(slash + 1, key.length() - exponent.length()));
    return length == null
        ? null
        : product(units.get(key.substring(0, slash)), 1 / Math.pow(length, power));
  }

  private static @Nullable Double celsius(double value, String key) {
    return switch (key.replaceFirst("^(°|degrees|degree|deg)", "")) {
      case "c", "celsius" -> value;
      case "f", "fahrenheit" -> (value - 32) * 5 / 9;
      case "k", "kelvin" -> value - ZERO_CELSIUS;
      default -> null;
    };
  }

  private static @Nullable Double product(@Nullable Double one, @Nullable Double other) {
    return one == null || other == null ? null : one * other;
  }

  private static String fold(String unit) {
    StringBuilder key = new StringBuilder();
    for (char c : Names.fold(NumberText.plain(unit)).replace('μ', 'u').toCharArray()) {
      if ("*·⋅∙•×.^".indexOf(c) < 0) {
        key.append(c);
      }
    }
    return key.toString();
  }

  private static String kind(Dimension dimension) {
    String name = dimension.name().toLowerCase(Locale.ROOT);
    return switch (dimension) {
      case NUMBER -> "a plain number";
      case ANGLE -> "an angle";
      default -> "a " + name;
    };
  }

  private static String remedy(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> "Use mm, cm, m, µm, in or ft.";
      case FORCE -> "Use N, kN, MN, lbf or kip.";
      case MOMENT -> "Use N·m, kN·m, MN·m, N·mm, lbf·in, lbf·ft or kip·in.";
      case STRESS -> "Use MPa, GPa, N/mm², psi, kpsi or Mpsi.";
      case TEMPERATURE -> "Use °C, °F or K.";
      case MASS -> "Use kg, t or lb.";
      case DENSITY -> "Use kg/m³, g/cm³ or lb/in³.";
      case POWER -> "Use W, kW, MW or hp.";
      case STIFFNESS -> "Use N/mm, kN/mm, N/µm or lbf/in.";
      case GRADIENT -> "Use 1/mm or 1/in.";
      case ANGLE -> "Use ° or rad.";
      case SPEED -> "Use rpm, Hz or rad/s.";
      case NUMBER -> "Give the number alone.";
    };
  }

  @SafeVarargs
  private static Map<String, Double> sizes(Map.Entry<String, Double>... rows) {
    Map<String, Double> sizes = new HashMap<>();
    for (Map.Entry<String, Double> row : rows) {
      for (String spelling : row.getKey().split(" ", -1)) {
        sizes.put(spelling, row.getValue());
      }
    }
    return Map.copyOf(sizes);
  }
}
