package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.report.internal.format.Show;

/** The user's own words at the head of a page. */
public final class Titles {
  private Titles() {}

  /** The title, then one line with the rest of the block; nothing for what was not given. */
  public static void write(TextPage page, TitleBlock block) {
    String title = block.title();
    if (title != null) {
      page.line(title);
    }
    List<String> parts = new ArrayList<>();
    add(parts, "project", block.project());
    add(parts, "drawing", block.drawing());
    add(parts, "revision", block.revision());
    add(parts, "prepared by", block.preparedBy());
    add(parts, "checked by", block.checkedBy());
    if (!parts.isEmpty()) {
      page.line(Show.capital(String.join(", ", parts)));
    }
  }

  private static void add(List<String> parts, String label, @Nullable String value) {
    if (value != null) {
      parts.add(label + " " + value);
    }
  }
}
