package org.shaftbench.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.cli.internal.command.Action;
import org.shaftbench.cli.internal.command.Commands;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Failure;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.json.JsonOut;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, hands it its arguments, and turns whatever goes wrong into a status. */
public final class Program {
  private Program() {}

  /** Runs the command line and returns the exit status. */
  public static int run(Terminal terminal, String... args) {
    Locale.setDefault(Locale.ROOT);
    try {
      return dispatch(terminal, commandFirst(args));
    } catch (Terminal.OutputLost lost) {
      if (lost.closedPipe()) {
        return Exit.CLOSED_PIPE;
      }
      terminal.tell("shaftbench: The output is incomplete: " + lost.getMessage() + ".");
      return Exit.FAILED;
    } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
      return Failure.tell(terminal, "", thrown);
    }
  }

  /** Options may also come before the command. */
  private static String[] commandFirst(String[] args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (args.length > 0 && args[0].startsWith("-")) {
      words.stream()
          .filter(Commands.NAMES::contains)
          .findFirst()
          .ifPresent(name -> words.add(0, words.remove(words.indexOf(name))));
    }
    return words.toArray(String[]::new);
  }

  private static int dispatch(Terminal terminal, String[] args) {
    if (args.length == 0) {
      Commands.overview().lines().forEach(terminal::tell);
      return Exit.BAD_INPUT;
    }
    switch (args[0]) {
      case "-h", "--help", "help" ->
          terminal.print(args.length > 1 ? help(Commands.parser(args[1])) : Commands.overview());
      case "-V", "--version", "version" ->
          terminal.println(org.shaftbench.report.internal.format.ProgramVersion.name());
      default -> {
        return execute(terminal, args[0], Arrays.copyOfRange(args, 1, args.length));
      }
    }
    return Exit.RAN;
  }

  private static int execute(Terminal terminal, String name, String[] args) {
    CommandLine parser = Commands.parser(name);
    try {
      parser.parseArgs(args);
    } catch (ParameterException wrong) {
      terminal.tell("shaftbench: " + explained(wrong));
      terminal.tell("See 'shaftbench " + name + " --help'.");
      return Exit.BAD_INPUT;
    }
    if (parser.isUsageHelpRequested()) {
      terminal.print(help(parser));
      return Exit.RAN;
    }
    Action action = parser.getCommand();
    try {
      int status = action.run(terminal);
      terminal.requireWhole();
      return status;
    } catch (InputException | CalculationException thrown) {
      if (parser.getParseResult().hasMatchedOption("--json")) {
        terminal.println(JsonOut.line(UnitSystem.SI, Failure.of(thrown)::write));
      }
      return Failure.tell(terminal, "", thrown);
    }
  }

  private static String explained(ParameterException wrong) {
    if (!(wrong instanceof UnmatchedArgumentException unknown)
        || unknown.getUnmatched().isEmpty()) {
      return wrong.getMessage() + ".";
    }
    String word = unknown.getUnmatched().get(0);
    if (!unknown.isUnknownOption()) {
      return Names.quoted(word) + " is one argument too many. Quote a value that holds blanks.";
    }
    Set<String> known = wrong.getCommandLine().getCommandSpec().optionsMap().keySet();
    return (Names.quoted(word) + " is no option of this command. " + Names.suggestion(word, known))
        .strip();
  }

  private static String help(CommandLine parser) {
    return parser
        .setCommandName("shaftbench " + parser.getCommandName())
        .setSeparator(" ")
        .getUsageMessage(Ansi.OFF);
  }
}
