package org.shaftbench.cli.internal.command;

import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.RingGroove;
import org.shaftbench.model.internal.Notes;
import picocli.CommandLine.Command;

/** The command {@code ring}. */
@Command(
    name = "ring",
    description = "The DIN 471 retaining-ring groove for a shaft.",
    footer = "  shaftbench ring -d 40")
final class RingAction extends ConnectionAction {
  @Override
  Connection calculate(Notes notes) {
    return RingGroove.of(diameter()).worksheet(notes);
  }
}
