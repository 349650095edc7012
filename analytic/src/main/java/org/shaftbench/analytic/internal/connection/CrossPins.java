package org.shaftbench.analytic.internal.connection;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Section;

/** A pin through shaft and hub, which carries the torque in double shear. */
public final class CrossPins {
  private CrossPins() {}

  /** The diameter that the pin needs, and the safety of a diameter if one is given. */
  public static Connection size(Transmission duty, @Nullable Double pinDiameter, Notes notes) {
    Connection sheet = new Connection("Cross pin", "double shear at the shaft's surface", notes);
    sheet.given("diameter", "Shaft diameter", "d", Quantity.length(duty.diameter()));
    duty.enter(sheet);
    double force =
        sheet.add(
            "force",
            "Force on each shear plane",
            "F",
            "T / d",
            Dimension.FORCE.of(duty.torque() / duty.diameter()));
    double strength = Transmission.SHEAR_YIELD * duty.yieldStrength();
    double needed =
        sheet.add(
            "requiredPinDiameter",
            "Pin diameter needed",
            "",
            "√(4 F n / (π 0.577 Sy))",
            Quantity.length(Math.sqrt(4 * force * duty.safety() / (Math.PI * strength))));
    if (pinDiameter != null) {
      sheet.given("pinDiameter", "Pin diameter", "dp", Quantity.length(pinDiameter));
      Require.within("pinDiameter", Quantity.length(pinDiameter), 0, duty.diameter());
      double stress =
          sheet.add(
              "shearStress",
              "Shear stress",
              "τ",
              "4 F / (π dp²)",
              Quantity.stress(force / new Section(pinDiameter, 0).area()));
      sheet.add(
          "safety",
          "Safety of that pin",
          "",
          "0.577 Sy / τ",
          Dimension.NUMBER.of(strength / stress));
    }
    if (needed >= duty.diameter()) {
      notes.warn(
          "pin-too-thick",
          "No pin that fits the shaft carries this torque. Use a key or a spline.");
    }
    notes.warn(
        "pin-shear-only",
        "Only the pin's shear is checked. Check the shaft at the hole as a \"crossHole\" notch, and"
            + " the pressure on the hub.");
    return sheet;
  }
}
