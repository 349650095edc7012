package org.shaftbench.model.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user adds to a report, and asks of it.
 *
 * @param findings their own paragraphs
 * @param detail the labels of a shaft's notches to give in full; absent for the weakest and all
 *     that fail
 */
public record ReportOptions(List<String> findings, @Nullable List<String> detail) {
  /** Nothing given. */
  public static final ReportOptions NONE = new ReportOptions(List.of(), null);
}
