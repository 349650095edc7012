package org.shaftbench.cli.internal;

import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.report.internal.text.TextPage;
import picocli.CommandLine;

/** The list of commands. Only the one that is asked for is loaded, which keeps a start short. */
final class Commands {
  /** In the order of the help. */
  static final List<String> NAMES = List.of();

  private Commands() {}

  static CommandLine parser(String name) {
    return new CommandLine(create(name))
        .setExpandAtFiles(false)
        .setUsageHelpWidth(TextPage.WIDTH);
  }

  static String overview() {
    return "Usage: shaftbench COMMAND\n";
  }

  private static Action create(String name) {
    throw new BadInput("", "'{}' is no command.", name);
  }
}
