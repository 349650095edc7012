package org.shaftbench.cli.internal.command;

import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command. Its fields take the arguments; it is listed in {@link Commands}. Whatever it throws
 * becomes a message and an exit status.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Show this help.")
  boolean help;

  /** Does the work and returns one of the {@link Exit} statuses. */
  public abstract int run(Terminal terminal);
}
