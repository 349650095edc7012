package org.shaftbench.cli;

import java.util.List;
import org.shaftbench.cli.internal.Program;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.engine.Engine;

/** The command line's entry point. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    if (!List.of(args).contains("view")) {
      // Reports draw without a display, also where DISPLAY names one that is gone.
      System.setProperty("java.awt.headless", "true");
    }
    if (solvesAtOnce(args)) {
      Engine.warmUp();
    }
    // Picocli would otherwise load converters and Groovy's closures at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(Program.run(Terminal.system(), args));
  }

  /** Whether the command begins with a solve, and may use every core. */
  private static boolean solvesAtOnce(String[] args) {
    for (String argument : args) {
      if (argument.startsWith("--threads")) {
        return false;
      }
    }
    return args.length > 1 && (args[0].equals("scf") || args[0].equals("check"));
  }
}
