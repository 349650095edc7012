package org.shaftbench.analytic.internal.connection;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.UnitSystem;

/** Parallel keys: the standard size for a shaft, and the length that a torque needs. */
public final class Keys {
  /** In diameters: a longer key bears unevenly, because the shaft twists under it. */
  private static final double LONGEST = 1.5;

  private static final SizeTable METRIC = new SizeTable("keys-metric.csv");

  /** The tables of sizes. */
  public enum Series {
    METRIC,
    SQUARE,
    RECTANGULAR
  }

  /** A keyseat's section, in mm. */
  public record Seat(double width, double depth) {}

  private Keys() {}

  /**
   * The seat of the standard key: a square inch key's on a shaft of whole sixteenths of an inch, in
   * whatever unit it is given, and else a metric key's.
   */
  public static Seat seat(double diameter) {
    boolean inch = series(diameter) == Series.SQUARE;
    Connection key = standard(diameter, series(diameter), new Notes(UnitSystem.SI));
    double width = key.value("width");
    // An inch key stands half its height in the shaft, measured at the side walls.
    double chord = (diameter - Math.sqrt(diameter * diameter - width * width)) / 2;
    return new Seat(width, inch ? key.value("height") / 2 + chord : key.value("shaftDepth"));
  }

  /** The series of that key. */
  public static Series series(double diameter) {
    double sixteenths = 16 * diameter / UnitSystem.INCH;
    boolean inch = same(sixteenths, Math.rint(sixteenths)) && !same(diameter, Math.rint(diameter));
    return inch ? Series.SQUARE : Series.METRIC;
  }

  /** The standard key for a shaft. */
  public static Connection standard(double diameter, Series series, Notes notes) {
    Connection sheet = sheet(diameter, notes);
    sheet.labels().put("series", series.name().toLowerCase(Locale.ROOT));
    if (series == Series.METRIC) {
      ResourceTable.Row row = METRIC.holding(diameter, "mm", "metric keys");
      size(sheet, row.number("b_mm"), row.number("h_mm"));
      depths(sheet, row);
      return sheet;
    }
    ResourceTable.Row row = new SizeTable("keys-inch.csv").holding(diameter, "in", "inch keys");
    String height = series == Series.SQUARE ? "square_height_in" : "rectangular_height_in";
    if (!row.has(height)) {
      throw new BadInput(
          "series",
          "has no rectangular key for a shaft of {}. Take a square one.",
          Quantity.length(diameter));
    }
    size(sheet, row.number("width_in") * UnitSystem.INCH, row.number(height) * UnitSystem.INCH);
    return sheet;
  }

  /** A key of the user's own section. One of a metric key's section sits as deep as that does. */
  public static Connection own(double diameter, double width, double height, Notes notes) {
    Connection sheet = sheet(diameter, notes);
    size(sheet, width, height);
    Require.within("width", Quantity.length(width), 0, diameter);
    Require.within("height", Quantity.length(height), 0, diameter);
    METRIC.rows().stream()
        .filter(row -> same(width, row.number("b_mm")) && same(height, row.number("h_mm")))
        .findFirst()
        .ifPresent(row -> depths(sheet, row));
    return sheet;
  }

  /** Adds the length that the key needs, and the safety of a length if one is given. */
  public static void carry(Connection key, Transmission duty, @Nullable Double length) {
    duty.enter(key);
    double force =
        key.add(
            "force",
            "Force on the key",
            "F",
            "2 T / d",
            Dimension.FORCE.of(2 * duty.torque() / duty.diameter()));
    double area = force * duty.safety() / duty.yieldStrength();
    double shear =
        key.add(
            "shearLength",
            "Length against shear",
            "ls",
            "F n / (0.577 Sy w)",
            Quantity.length(area / (Transmission.SHEAR_YIELD * key.value("width"))));
    // A metric key stands less than half its height in the hub.
    boolean metric = key.has("shaftDepth");
    double flank = metric ? key.value("height") - key.value("shaftDepth") : key.value("height") / 2;
    double crushing =
        key.add(
            "crushingLength",
            "Length against crushing",
            "lc",
            metric ? "F n / (Sy (h − t1))" : "2 F n / (Sy h)",
            Quantity.length(area / flank));
    double needed = Math.max(shear, crushing);
    key.add("requiredLength", "Bearing length needed", "l", "max(ls, lc)", Quantity.length(needed));
    key.labels().put("governing", crushing >= shear ? "crushing" : "shear");
    if (length != null) {
      key.given("length", "Bearing length", "L", Quantity.length(length));
      key.add(
          "safety",
          "Safety at that length",
          "",
          "n L / l",
          Dimension.NUMBER.of(duty.safety() * length / needed));
    }
    double longest = Math.max(needed, length == null ? 0 : length);
    if (longest > LONGEST * duty.diameter()) {
      key.notes()
          .warn(
              "key-too-long",
              "A key {} long is over 1.5 diameters, {}, and bears unevenly. Use two keys, a spline"
                  + " or a stronger key.",
              Quantity.length(longest),
              Quantity.length(LONGEST * duty.diameter()));
    }
  }

  private static Connection sheet(double diameter, Notes notes) {
    Connection sheet = new Connection("Parallel key", "Shigley", notes);
    sheet.given("diameter", "Shaft diameter", "d", Quantity.length(diameter));
    return sheet;
  }

  private static void size(Connection sheet, double width, double height) {
    sheet.given("width", "Key width", "w", Quantity.length(width));
    sheet.given("height", "Key height", "h", Quantity.length(height));
  }

  private static void depths(Connection sheet, ResourceTable.Row row) {
    sheet.add(
        "shaftDepth",
        "Depth in the shaft",
        "t1",
        "",
        Quantity.length(row.number("shaft_depth_t1_mm")));
    sheet.add(
        "hubDepth", "Depth in the hub", "t2", "", Quantity.length(row.number("hub_depth_t2_mm")));
  }

  private static boolean same(double length, double listed) {
    return Math.abs(length - listed) <= SizeTable.ROUNDING * listed;
  }
}
