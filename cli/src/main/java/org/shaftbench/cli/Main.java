package org.shaftbench.cli;

import java.util.List;
import org.shaftbench.cli.internal.Program;
import org.shaftbench.cli.internal.terminal.Terminal;

/** The command line's entry point. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    if (!List.of(args).contains("view")) {
      // Reports draw without a display, also where DISPLAY names one that is gone.
      System.setProperty("java.awt.headless", "true");
    }
    // Picocli would otherwise load converters and Groovy's closures at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(Program.run(Terminal.system(), args));
  }
}
