package org.shaftbench.analytic.internal.connection;

import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;

/** Cup-point setscrews, which hold a hub by friction. */
public final class Setscrews {
  /** The upper end of the range, 4 to 8, that Shigley asks for under dynamic load. */
  public static final double DYNAMIC_SAFETY = 8;

  /** The upper end of the range, 1.5 to 2, for static load. */
  public static final double STATIC_SAFETY = 2;

  private Setscrews() {}

  /** The smallest screw that holds a torque and an axial force together. */
  public static Connection size(
      double diameter, double torque, double axial, double safety, Notes notes) {
    Connection sheet = new Connection("Cup-point setscrew", "Shigley's holding powers", notes);
    sheet.given("diameter", "Shaft diameter", "d", Quantity.length(diameter));
    sheet.add("torque", "Torque", "T", "", Dimension.MOMENT.of(torque));
    sheet.add("axial", "Axial force", "Fa", "", Dimension.FORCE.of(axial));
    sheet.given("requiredSafety", "Required safety", "n", Dimension.NUMBER.of(safety));
    double force = Math.hypot(2 * torque / diameter, axial);
    if (force == 0) {
      throw new BadInput("torque", "is missing or 0. Give the torque or the axial force to hold.");
    }
    sheet.add("force", "Force at the screw", "F", "√((2 T / d)² + Fa²)", Dimension.FORCE.of(force));
    notes.warn(
        "setscrew-table",
        "The holding powers come from one source, and another lists far less. Confirm them with"
            + " the screw's maker.");
    for (ResourceTable.Row row : new SizeTable("setscrews.csv").rows()) {
      double holds = row.number("holding_power_lbf") * UnitSystem.POUND_FORCE;
      if (holds >= safety * force * (1 - SizeTable.ROUNDING)) {
        String size = row.text("size");
        sheet.labels().put("size", size.startsWith("#") ? size : size + " in");
        sheet.add("holdingPower", "Its holding power", "Fh", "", Dimension.FORCE.of(holds));
        sheet.add("safety", "Its safety", "", "Fh / F", Dimension.NUMBER.of(holds / force));
        if (nominal(size) > diameter / 2 * (1 + SizeTable.ROUNDING)) {
          notes.warn("setscrew-too-large", "The screw is thicker than half the shaft. Use a key.");
        }
        return sheet;
      }
    }
    sheet.labels().put("size", "none");
    notes.warn(
        "no-setscrew",
        "No listed screw holds {}. Use a key or a pin.",
        Dimension.FORCE.of(safety * force));
    return sheet;
  }

  /** A numbered size is 0.060 in plus 0.013 in for each number. */
  private static double nominal(String size) {
    if (size.startsWith("#")) {
      return (0.060 + 0.013 * Integer.parseInt(size.substring(1))) * UnitSystem.INCH;
    }
    String[] parts = size.split("/", -1);
    return UnitSystem.INCH
        * Integer.parseInt(parts[0])
        / (parts.length > 1 ? Integer.parseInt(parts[1]) : 1);
  }
}
