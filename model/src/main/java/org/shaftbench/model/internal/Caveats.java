package org.shaftbench.model.internal;

import java.util.List;
import java.util.Set;
import org.shaftbench.model.Warning;

/** What a warning's code means for the verdict. */
public final class Caveats {
  /** Each says that the case leaves out something that its safety rests on, and names the key. */
  private static final Set<String> UNPROVEN =
      Set.of("bore-step", "case-crack", "history-hours", "history-speed", "spline-root");

  private Caveats() {}

  /** Those of the warnings that leave a design not proven, whatever its figures. */
  public static List<Warning> unproven(List<Warning> warnings) {
    return warnings.stream().filter(warning -> UNPROVEN.contains(warning.code())).toList();
  }
}
