package org.shaftbench.analytic.internal.connection;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * A hub pressed or shrunk onto a shaft, by Lamé's equations for two elastic rings in plane stress.
 *
 * @param hubDiameter the hub's outer diameter
 * @param length of the joint
 */
public record PressedHub(
    double diameter,
    double bore,
    double hubDiameter,
    double length,
    double friction,
    Ring shaft,
    Ring hub) {
  /** The material of one of the two parts. */
  public record Ring(double youngsModulus, double poisson) {}

  /** Refuses a hub or a shaft without a wall. */
  public PressedHub {
    Require.positive("diameter", Quantity.length(diameter));
    Require.within("bore", Quantity.length(bore), 0, diameter * 0.999);
    if (!(hubDiameter > diameter)) {
      throw new BadInput(
          "hubDiameter",
          "is {}, but must be above the shaft's diameter, {}. Give the hub's outer diameter.",
          Quantity.length(hubDiameter),
          Quantity.length(diameter));
    }
    Require.within("friction", Dimension.NUMBER.of(friction), 0.001, 1);
    Require.within("youngsModulus", Quantity.stress(shaft.youngsModulus()), 1e3, 1e6);
    Require.within("hubModulus", Quantity.stress(hub.youngsModulus()), 1e3, 1e6);
    Require.within("poisson", Dimension.NUMBER.of(shaft.poisson()), 0, 0.5);
    Require.within("hubPoisson", Dimension.NUMBER.of(hub.poisson()), 0, 0.5);
  }

  /** The contact pressure under an interference on the diameter. */
  public double pressure(double interference) {
    double give =
        (hubHoop() + hub.poisson()) / hub.youngsModulus()
            + (hoop(diameter, bore) - shaft.poisson()) / shaft.youngsModulus();
    return Math.max(0, interference) / (diameter * give);
  }

  /** The stresses under the greatest interference, and what the joint holds under the least. */
  public Connection check(double least, double greatest, @Nullable Double hubYield, Notes notes) {
    Connection sheet = new Connection("Press fit", "Lamé's equations", notes);
    sheet.given("diameter", "Shaft diameter", "d", Quantity.length(diameter));
    sheet.add("bore", "Shaft bore", "di", "", Quantity.length(bore));
    sheet.given("hubDiameter", "Hub's outer diameter", "do", Quantity.length(hubDiameter));
    sheet.given("length", "Length", "L", Quantity.length(length));
    sheet.given("friction", "Friction", "μ", Dimension.NUMBER.of(friction));
    sheet.given("interference", "Greatest interference", "δ", Quantity.length(greatest));
    Require.within("interference", Quantity.length(greatest), 0, diameter / 50);
    double pressure =
        sheet.add("pressure", "Pressure", "p", "Lamé", Quantity.stress(pressure(greatest)));
    double hoop =
        sheet.add(
            "hubHoopStress",
            "Hub's hoop stress",
            "σt",
            "p (do² + d²) / (do² − d²)",
            Quantity.stress(pressure * hubHoop()));
    double vonMises = Math.sqrt(hoop * hoop + hoop * pressure + pressure * pressure);
    sheet.add(
        "hubVonMises",
        "Hub's von Mises stress",
        "σ′",
        "√(σt² + σt p + p²)",
        Quantity.stress(vonMises));
    double squeeze = bore == 0 ? 1 : hoop(diameter, bore) + 1;
    sheet.add(
        "shaftHoopStress",
        "Shaft's hoop stress",
        "",
        bore == 0 ? "−p" : "−2 p d² / (d² − di²)",
        Quantity.stress(-pressure * squeeze));
    holding(sheet, least);
    if (hubYield == null) {
      notes.warn(
          "hub-yield-unchecked",
          "The hub is taken to stay elastic. Give its yield strength to check that.");
    } else {
      sheet.given("hubYield", "Hub's yield strength", "Sy", Quantity.stress(hubYield));
      sheet.add(
          "hubSafety",
          "Hub's safety against yield",
          "",
          "Sy / σ′",
          Dimension.NUMBER.of(hubYield / vonMises));
      if (vonMises > hubYield) {
        notes.warn(
            "hub-yields",
            "The hub yields at its bore, so the real pressure and torque are lower than these.");
      }
    }
    return sheet;
  }

  private void holding(Connection sheet, double least) {
    sheet.add("leastInterference", "Least interference", "δmin", "", Quantity.length(least));
    double pressure =
        sheet.add(
            "leastPressure", "Least pressure", "pmin", "Lamé", Quantity.stress(pressure(least)));
    double grip = Math.PI * friction * pressure * length * diameter;
    sheet.add("axialForce", "Axial force held", "F", "π μ pmin L d", Dimension.FORCE.of(grip));
    sheet.add(
        "torque",
        "Torque held",
        "T",
        "π μ pmin L d² / 2",
        Dimension.MOMENT.of(grip * diameter / 2));
    if (least <= 0) {
      sheet
          .notes()
          .warn("may-be-loose", "At its loosest this fit has no interference, and holds nothing.");
    }
  }

  private double hubHoop() {
    return hoop(hubDiameter, diameter);
  }

  private static double hoop(double outer, double inner) {
    return (outer * outer + inner * inner) / (outer * outer - inner * inner);
  }
}
