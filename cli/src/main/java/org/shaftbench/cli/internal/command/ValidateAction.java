package org.shaftbench.cli.internal.command;

import org.shaftbench.cli.internal.option.SolverOptions;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TerminalText;
import org.shaftbench.validation.internal.exact.Validation;
import org.shaftbench.validation.internal.output.ValidationContent;
import org.shaftbench.validation.internal.output.ValidationJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code validate}. */
@Command(
    name = "validate",
    description = "Hold the solver to exact and published solutions; exit with 1 on a miss.",
    footer = {"  shaftbench validate", "  shaftbench validate --tolerance 0.0001 --json"})
final class ValidateAction extends Action {
  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public int run(Terminal terminal) {
    Validation validation = Validation.run(solver.engine(new ProgressBar(terminal)).tolerance());
    if (json) {
      terminal.println(JsonOut.line(UnitSystem.SI, out -> ValidationJson.write(out, validation)));
    } else {
      terminal.print(TerminalText.of(ValidationContent.of(validation)));
    }
    return validation.passed() ? Exit.RAN : Exit.NOT_PASSED;
  }
}
