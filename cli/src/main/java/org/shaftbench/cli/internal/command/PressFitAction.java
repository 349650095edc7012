package org.shaftbench.cli.internal.command;

import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.NUMBER;
import static org.shaftbench.model.internal.Dimension.STRESS;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.analytic.internal.connection.PressedHub;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code press-fit}. */
@Command(
    name = "press-fit",
    description = "A press fit's pressure, hub stress and torque.",
    footer = {
      "  shaftbench press-fit -d 50 --hub-diameter 80 --length 40 --interference 0.04 --friction 0.12",
      "  shaftbench press-fit -d 50 --hub-diameter 80 --length 40 --fit H7/s6 --hub-yield 350"
    })
final class PressFitAction extends ConnectionAction {
  @Option(names = "--bore", paramLabel = "LENGTH", description = "Of a hollow shaft.")
  String bore = "0";

  @Option(
      names = "--hub-diameter",
      paramLabel = "LENGTH",
      description = "The hub's outer diameter.")
  @Nullable String hubDiameter;

  @Option(names = "--length", paramLabel = "LENGTH", description = "Of the joint.")
  @Nullable String length;

  @Option(names = "--interference", paramLabel = "LENGTH", description = "On the diameter.")
  @Nullable String interference;

  @Option(
      names = "--fit",
      paramLabel = "FIT",
      description = "An ISO 286 fit, in place of --interference.")
  @Nullable String fit;

  @Option(names = "--friction", paramLabel = "N", description = "Default: 0.12.")
  @Nullable String friction;

  @Option(
      names = "--youngs-modulus",
      paramLabel = "STRESS",
      description = "Of the shaft. Default: 207 GPa.")
  @Nullable String youngsModulus;

  @Option(names = "--poisson", paramLabel = "N", description = "Of the shaft. Default: 0.3.")
  @Nullable String poisson;

  @Option(names = "--hub-modulus", paramLabel = "STRESS", description = "Default: the shaft's.")
  @Nullable String hubModulus;

  @Option(names = "--hub-poisson", paramLabel = "N", description = "Default: the shaft's.")
  @Nullable String hubPoisson;

  @Option(
      names = "--hub-yield",
      paramLabel = "STRESS",
      description = "To check that the hub stays elastic.")
  @Nullable String hubYield;

  @Override
  Connection calculate(Notes notes) {
    double size = diameter();
    double modulus = assumed("youngsModulus", youngsModulus, Quantity.stress(207_000), notes);
    double ratio = assumed("poisson", poisson, NUMBER.of(0.3), notes);
    PressedHub joint =
        new PressedHub(
            size,
            required("bore", bore, LENGTH),
            required("hubDiameter", hubDiameter, LENGTH),
            required("length", length, LENGTH),
            assumed("friction", friction, NUMBER.of(0.12), notes),
            new PressedHub.Ring(modulus, ratio),
            new PressedHub.Ring(
                assumed("hubModulus", hubModulus, Quantity.stress(modulus), notes),
                assumed("hubPoisson", hubPoisson, NUMBER.of(ratio), notes)));
    Double strength = optional("hubYield", hubYield, STRESS);
    if (fit == null) {
      double given = required("interference", interference, LENGTH);
      return joint.check(given, given, strength, notes);
    }
    if (interference != null) {
      throw new BadInput("fit", "cannot stand beside --interference. Keep one of the two.");
    }
    Fit limits = Fit.of(size, fit);
    if (limits.minClearance() >= 0) {
      throw new BadInput(
          "fit",
          "is {}, a clearance fit. Take one that presses, such as H7/s6.",
          limits.designation());
    }
    return joint.check(-limits.maxClearance(), -limits.minClearance(), strength, notes);
  }
}
