package org.shaftbench.validation.internal.output;

import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.text.TextPage;
import org.shaftbench.report.internal.text.TextTable;
import org.shaftbench.validation.internal.exact.Comparison;
import org.shaftbench.validation.internal.exact.Comparison.Basis;
import org.shaftbench.validation.internal.exact.Validation;

/** The validation as text. */
public final class ValidationText {
  private ValidationText() {}

  /** A table for the exact cases and one for the published, then the verdict. */
  public static void write(TextPage page, Validation validation) {
    page.line("The solver at a tolerance of " + percent(validation.tolerance()) + ".");
    page.heading("Exact solutions").table(table(validation, Basis.EXACT));
    page.heading("Published results, each from one coarse mesh")
        .table(table(validation, Basis.PUBLISHED));
    int count = validation.comparisons().size();
    page.heading(
        validation.passed()
            ? "PASSED: all " + count + " values are within their limits."
            : "FAILED: " + validation.misses() + " of " + count + " values miss their limits.");
  }

  private static TextTable table(Validation validation, Basis basis) {
    TextTable table =
        new TextTable("llrrrrl")
            .row("Case", "Quantity", "Expected", "Computed", "Error", "Limit", "Verdict");
    for (Comparison row : validation.comparisons()) {
      if (row.basis() == basis) {
        String error = Numbers.fixed(100 * row.error(), 3);
        table.row(
            row.name(),
            row.quantity(),
            Numbers.fixed(row.expected(), 4),
            Numbers.fixed(row.computed(), 4),
            (error.startsWith("-") ? "" : "+") + error + " %",
            percent(row.limit()),
            row.passed() ? "pass" : row.converged() ? "MISS" : "NOT CONVERGED");
      }
    }
    return table;
  }

  private static String percent(double share) {
    return Numbers.significant(100 * share, 3) + " %";
  }
}
