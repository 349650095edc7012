package org.shaftbench.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.CrossPins;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code pin}. */
@Command(
    name = "pin",
    description = "The cross pin that carries a torque in double shear.",
    footer = "  shaftbench pin -d 30 --torque 120 --yield 400 --safety 2 --pin-diameter 8")
final class PinAction extends ConnectionAction {
  @Mixin PinLoad load = new PinLoad();

  @Option(
      names = "--pin-diameter",
      paramLabel = "LENGTH",
      description = "A pin whose safety you want.")
  @Nullable String pinDiameter;

  @Override
  Connection calculate(Notes notes) {
    return CrossPins.size(
        transmission(diameter(), load, notes),
        optional("pinDiameter", pinDiameter, Dimension.LENGTH),
        notes);
  }
}
