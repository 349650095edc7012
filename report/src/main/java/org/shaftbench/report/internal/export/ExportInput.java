package org.shaftbench.report.internal.export;

import java.util.Objects;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** What every format takes from a case. */
final class ExportInput {
  private ExportInput() {}

  /** The title on one line, so that no part of it can pass for a command; empty if none. */
  static String title(Case input) {
    return Objects.requireNonNullElse(input.titleBlock().title(), "")
        .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
        .strip();
  }

  /** The outline of the case's notch. */
  static Outline outline(Case input) {
    TurnedNotch notch =
        input
            .requireNotch()
            .turned()
            .orElseThrow(
                () ->
                    new BadInput(
                        "notch.type",
                        "is a notch with tabulated factors, which has no outline or mesh. Export a shoulder,"
                            + " groove, undercut or profile. With scf.source solid, a keyseat or a hole goes to .vtu."));
    try {
      return Outlines.of(notch);
    } catch (BadInput fault) {
      throw fault.under("notch");
    }
  }
}
