package org.shaftbench.model.internal.input;

import org.jspecify.annotations.Nullable;

/** The user's words at the head of a report, with their findings. */
public record TitleBlock(
    @Nullable String title,
    @Nullable String project,
    @Nullable String drawing,
    @Nullable String revision,
    @Nullable String preparedBy,
    @Nullable String checkedBy,
    ReportOptions report) {
  /** Nothing given. */
  public static final TitleBlock NONE =
      new TitleBlock(null, null, null, null, null, null, ReportOptions.NONE);
}
