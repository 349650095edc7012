package org.shaftbench.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import picocli.CommandLine.Option;

/** The flags of every command that solves. */
public final class SolverOptions {
  /** Beyond this, more threads only cost memory. */
  private static final int THREADS_A_CORE = 4;

  @Option(
      names = "--tolerance",
      paramLabel = "ERROR",
      order = 900,
      description =
          "Relative error allowed in the FE factors, 1e-6 to 0.1. Default: 0.001; in 3D, 0.01.")
  @Nullable String tolerance;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 901,
      description = "Use at most N threads. Default: one for each core.")
  @Nullable String threads;

  /** An engine that reports to the bar. */
  public Engine engine(ProgressBar bar) {
    int cores = Runtime.getRuntime().availableProcessors();
    Double error = tolerance == null ? null : Arguments.number("--tolerance", tolerance);
    int most =
        threads == null
            ? cores
            : Value.typed(threads, UnitSystem.SI).read("--threads", Value::integer);
    try {
      Engine usual = error == null ? new Engine() : new Engine().withTolerance(error);
      return usual.withThreads(Math.min(most, THREADS_A_CORE * cores)).withProgress(bar);
    } catch (BadInput fault) {
      throw fault.at("--" + fault.place());
    }
  }
}
