package org.shaftbench.cli.internal;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.RingGroove;
import org.shaftbench.analytic.internal.connection.Worksheet;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code ring}. */
@Command(
    name = "ring",
    description = "The DIN 471 retaining-ring groove for a shaft.",
    footer = "  shaftbench ring -d 40")
final class RingAction extends ConnectionAction {
  @Option(
      names = {"-d", "--diameter"},
      paramLabel = "LENGTH",
      description = "Of the shaft.")
  @Nullable String diameter;

  @Override
  Worksheet calculate(Notes notes) {
    return RingGroove.of(required("diameter", diameter, Dimension.LENGTH)).worksheet(notes);
  }
}
