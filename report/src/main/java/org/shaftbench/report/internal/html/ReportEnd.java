package org.shaftbench.report.internal.html;

import java.util.List;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.ProgramVersion;
import org.shaftbench.report.internal.format.Shown;

/** The last sections of every report. */
public final class ReportEnd {
  private ReportEnd() {}

  /** Adds the warnings and the defaults that were assumed. */
  public static void notes(
      Page page, List<Warning> warnings, List<Assumption> assumed, UnitSystem units) {
    page.section("Warnings and assumptions");
    Table raised = new Table("Warning", "What it means here");
    for (Warning warning : warnings) {
      raised.row(Verdict.CAUTION.badge(warning.code()), Shown.free(warning.message()));
    }
    page.add(warnings.isEmpty() ? Html.tag("p", "There are no warnings.") : raised.html());
    Shown shown = new Shown(units);
    Table defaults = new Table("Not stated in the case", "Assumed");
    for (Assumption assumption : assumed) {
      defaults.row(Html.tag("code", assumption.key()), Shown.free(shown.given(assumption.value())));
    }
    page.add(assumed.isEmpty() ? Html.tag("p", "No default was assumed.") : defaults.html());
  }

  /** Adds the version, the case and its hash; the flags follow the file in the command. */
  public static void record(Page page, Origin origin, String job, String flags) {
    String command =
        "shaftbench "
            + job
            + " case.json"
            + (flags.isEmpty() ? "" : " " + flags)
            + " --tolerance "
            + Numbers.significant(origin.engine().tolerance(), 10);
    Table table = new Table().row("Program", ProgramVersion.name());
    if (!origin.fileName().isEmpty()) {
      table.row("Case file", Shown.free(origin.fileName()));
    }
    table.row("SHA-256 of the case", Html.tag("code", origin.hash()));
    table.row("To run it again", Html.tag("code", command));
    page.section("Record")
        .table(table)
        .note(
            "Save the text below as case.json. The hash is that of this text, in UTF-8 with a line"
                + " feed after each line.")
        .add(Html.tag("pre", origin.text()));
  }
}
