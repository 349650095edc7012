package org.shaftbench.cli.internal.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.UnitSystem;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code completion}. */
@Command(
    name = "completion",
    description = "Print the script that completes commands and options in bash and zsh.",
    footer = "  shaftbench completion --out out/shaftbench.bash")
final class CompletionAction extends Action {
  @Parameters(
      paramLabel = "SHELL",
      arity = "0..1",
      description = "bash or zsh; one script serves both.")
  String shell = "bash";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write it to this file.")
  @Nullable String out;

  @Override
  public int run(Terminal terminal) {
    Value.typed(shell, UnitSystem.SI).read("SHELL", value -> value.oneOf(List.of("bash", "zsh")));
    CommandLine program = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    Commands.NAMES.forEach(name -> program.addSubcommand(name, Commands.parser(name)));
    String script = AutoComplete.bash("shaftbench", program);
    if (out == null) {
      terminal.print(script);
    } else {
      WholeFile.write(Arguments.path(out), script);
    }
    return Exit.RAN;
  }
}
