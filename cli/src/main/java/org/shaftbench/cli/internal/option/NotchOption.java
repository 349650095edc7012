package org.shaftbench.cli.internal.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that points a command at one notch of a shaft. */
public final class NotchOption {
  @Option(
      names = "--notch",
      paramLabel = "LABEL",
      order = 690,
      description = "Work on one notch of a shaft, in its place: its label, or as in segments[2].")
  public @Nullable String name;
}
