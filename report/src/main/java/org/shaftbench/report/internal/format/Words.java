package org.shaftbench.report.internal.format;

import java.util.List;
import org.shaftbench.model.Load;

/** The names of the loads. */
public final class Words {
  /** In the order that matters to a shaft. */
  public static final List<Load> LOADS = Terms.LOADS;

  private Words() {}

  /** With a capital. */
  public static String name(Load load) {
    return Terms.of(load);
  }
}
