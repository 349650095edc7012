package org.shaftbench.cli.internal.option;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.cli.internal.terminal.RunSummary;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.Warning;
import picocli.CommandLine.Option;

/** The flags of the commands that write a row for each result. */
public final class RowOptions {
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
  public boolean decimalComma;

  private @Nullable Path file;

  public boolean given() {
    return out != null || decimalComma;
  }

  /** Adds the rows' file, if they go to one; this comes before {@link #write}. */
  public void addTo(OutputFiles outputs) {
    if (out != null && !out.equals(Arguments.STANDARD_INPUT)) {
      file = outputs.add("--out", out);
    }
  }

  /** Hands the work the place where its rows go. A file appears only once it is whole. */
  public void write(Terminal terminal, Consumer<Appendable> work) {
    if (file == null) {
      work.accept(terminal.results());
    } else {
      WholeFile.writeText(file, work::accept);
    }
  }

  /** Errors and warnings stand in their rows, where a person easily overlooks them. */
  public void tellFaults(Terminal terminal, RunSummary tally) {
    if (terminal.interactive()) {
      for (Warning warning : tally.warnings()) {
        terminal.tell(
            "shaftbench: rows warn of " + warning.code() + ". The first: " + warning.message());
      }
    }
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
