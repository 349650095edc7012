package org.shaftbench.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Setscrews;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code setscrew}. */
@Command(
    name = "setscrew",
    description = "The smallest cup-point setscrew that holds a hub.",
    footer = "  shaftbench setscrew -d 1 --torque 200 --safety 4 --units US")
final class SetscrewAction extends ConnectionAction {
  @Option(
      names = {"-T", "--torque"},
      paramLabel = "TORQUE",
      description = "The largest torque.")
  String torque = "0";

  @Option(names = "--axial", paramLabel = "FORCE", description = "The largest axial force.")
  String axial = "0";

  @Option(
      names = {"-n", "--safety"},
      paramLabel = "N",
      description = "The required safety. Default: 8, or 2 with --static.")
  @Nullable String safety;

  @Option(names = "--static", description = "The load is steady.")
  boolean steady;

  @Override
  Connection calculate(Notes notes) {
    double usual = steady ? Setscrews.STATIC_SAFETY : Setscrews.DYNAMIC_SAFETY;
    return Setscrews.size(
        diameter(),
        required("torque", torque, Dimension.MOMENT),
        required("axial", axial, Dimension.FORCE),
        assumed("requiredSafety", safety, Dimension.NUMBER.of(usual), notes),
        notes);
  }
}
