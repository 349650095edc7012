package org.shaftbench.cli.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.io.WholeFile;
import picocli.CommandLine.Option;

/** The flags of the commands that write a row for each result. */
final class RowOptions {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.csv",
      order = 30,
      description = "Write the rows to this file, not to standard output.")
  @Nullable String out;

  @Option(
      names = "--decimal-comma",
      order = 31,
      description = "Write decimal commas, and semicolons between cells.")
  boolean decimalComma;

  boolean given() {
    return out != null || decimalComma;
  }

  /** Hands the work the place where its rows go. A file appears only once it is whole. */
  void write(Terminal terminal, List<String> inputs, Consumer<Appendable> work) {
    if (out == null || out.equals(Arguments.STANDARD_INPUT)) {
      work.accept(terminal.results());
    } else {
      WholeFile.writeText(Arguments.output("--out", out, inputs), work::accept);
    }
  }

  /** Errors stand in their rows, where they are easily overlooked. */
  void tellErrors(Terminal terminal, Tally tally) {
    if (tally.errors() > 0) {
      terminal.tell(
          "shaftbench: "
              + tally.errors()
              + " of "
              + tally.count()
              + " rows have no result. The first: "
              + tally.firstError());
    }
  }
}
