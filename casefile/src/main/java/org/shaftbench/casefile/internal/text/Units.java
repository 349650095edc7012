package org.shaftbench.casefile.internal.text;

import static java.util.Map.entry;
import static org.shaftbench.model.internal.UnitSystem.HORSEPOWER;
import static org.shaftbench.model.internal.UnitSystem.INCH;
import static org.shaftbench.model.internal.UnitSystem.KPSI;
import static org.shaftbench.model.internal.UnitSystem.POUND;
import static org.shaftbench.model.internal.UnitSystem.POUND_FORCE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/** The units that a quantity may carry, in the spellings that people use. */
public final class Units {
  private static final double GRAVITY = 9.80665;
  private static final double ZERO_CELSIUS = 273.15;

  /** What may stand between the factors of a unit. */
  private static final String JOINS = "*·⋅∙•×.-_ ";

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
    if (dimension == Dimension.LENGTH && unit.matches("(?:±|\\+).*")) {
      throw new BadInput(
          "",
          "carries a tolerance, which only a length of \"notch\" may. Give the nominal value, or the worse limit.");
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

  /** The length in mm that a unit of the dimension is divided by, as in kN/m; else null. */
  public static @Nullable Double perLength(String unit, Dimension dimension) {
    int slash = unit.lastIndexOf('/');
    return slash > 0 && measures(unit.substring(0, slash).strip(), dimension)
        ? LENGTHS.get(fold(NumberText.plain(unit.substring(slash + 1))))
        : null;
  }

  private static @Nullable Double convert(double value, String unit, Dimension dimension) {
    String plain = NumberText.plain(unit);
    String key = fold(plain);
    if (dimension == Dimension.TEMPERATURE) {
      return celsius(value, key);
    }
    if (dimension == Dimension.MOMENT) {
      return product(moment(plain), value);
    }
    if (isMilli(plain) || splitsMillimetre(plain)) {
      return null;
    }
    Double size =
        switch (dimension) {
          case LENGTH -> LENGTHS.get(key);
          case FORCE -> FORCES.get(key);

          case STRESS -> key.contains("/") ? per(FORCES, key, 2) : STRESSES.get(key);
          case MASS -> MASSES.get(key);
          case DENSITY -> product(per(MASSES, key, 3), 1e9);
          case POWER -> POWERS.get(key);
          case STIFFNESS -> per(FORCES, key, 1);
          case GRADIENT -> per(Map.of("1", 1.0, "", 1.0), key, 1);
          case ANGLE -> ANGLES.get(key);
          case SPEED -> SPEEDS.get(key);
          case MOMENT, TEMPERATURE, NUMBER -> null;
        };
    return product(size, value);
  }

  /** Letter case is free, except where it alone tells milli from mega. */
  private static boolean isMilli(String unit) {
    String key = fold(unit);
    return (key.startsWith("mn") || key.equals("mw"))
        && unit.chars().filter(Character::isLetter).findFirst().orElse('M') == 'm';
  }

  /** A metre times a metre is no millimetre. */
  private static boolean splitsMillimetre(String unit) {
    return unit.length() > 2
        && fold(unit).contains("mm")
        && unit.matches("(?is).*m ?[*·⋅∙•×] ?m.*");
  }

  /**
   * A force and a length, in either order. A reading that parts them at a sign comes first, and
   * text with two readings, such as MMN, has none.
   */
  private static @Nullable Double moment(String unit) {
    Set<Double> parted = new HashSet<>();
    Set<Double> joined = new HashSet<>();
    for (int cut = 1; cut < unit.length(); cut++) {
      String head = unit.substring(0, cut);
      String tail = unit.substring(cut);
      for (Double size : Arrays.asList(lever(head, tail), lever(tail, head))) {
        if (size != null) {
          (JOINS.indexOf(unit.charAt(cut)) >= 0 ? parted : joined).add(size);
        }
      }
    }
    // Only m·N is a metre and a newton: mN, MN and M N are forces.
    if (fold(unit).equals("mn") && (parted.isEmpty() || !unit.startsWith("m"))) {
      return null;
    }
    Set<Double> readings = parted.isEmpty() ? joined : parted;
    return readings.size() == 1 ? readings.iterator().next() : null;
  }

  private static @Nullable Double lever(String force, String length) {
    Double size = product(FORCES.get(fold(force)), LENGTHS.get(fold(length)));
    return size == null || isMilli(force) || splitsMillimetre(length) ? null : size;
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

  /** Takes text that is {@link NumberText#plain} already. */
  private static String fold(String unit) {
    StringBuilder key = new StringBuilder();
    for (char c : Names.fold(unit).replace('μ', 'u').toCharArray()) {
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
