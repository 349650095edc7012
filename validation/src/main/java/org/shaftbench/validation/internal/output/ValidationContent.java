package org.shaftbench.validation.internal.output;

import java.util.List;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.validation.internal.exact.Comparison;
import org.shaftbench.validation.internal.exact.Comparison.Basis;
import org.shaftbench.validation.internal.exact.Validation;

/** What the validation comes to. */
public final class ValidationContent {
  private ValidationContent() {}

  /** A table for the exact cases and one for the published, then the verdict. */
  public static Block of(Validation validation) {
    int count = validation.comparisons().size();
    boolean passed = validation.passed();
    String rest =
        passed
            ? ": all " + count + " values are within their limits."
            : ": " + validation.misses() + " of " + count + " values miss their limits.";
    return Block.of(
        Block.line("The solver at a tolerance of " + Show.percent(validation.tolerance(), 3) + "."),
        table("Exact solutions", validation, Basis.EXACT),
        table("Published results, each from one coarse mesh", validation, Basis.PUBLISHED),
        new Block.Verdict(
            Tone.of(passed), passed ? "PASSED" : "FAILED", rest, List.of(), List.of()));
  }

  private static Table table(String title, Validation validation, Basis basis) {
    Table table =
        new Table(
            title,
            "llrrrrl",
            "Case",
            "Quantity",
            "Expected",
            "Computed",
            "Error",
            "Limit",
            "Verdict");
    for (Comparison row : validation.comparisons()) {
      if (row.basis() == basis) {
        String error = Numbers.fixed(100 * row.error(), 3);
        table.row(
            row.name(),
            row.quantity(),
            Numbers.fixed(row.expected(), 4),
            Numbers.fixed(row.computed(), 4),
            (error.startsWith("-") ? "" : "+") + error + " %",
            Show.percent(row.limit(), 3),
            row.passed() ? "pass" : row.converged() ? "MISS" : "NOT CONVERGED");
      }
    }
    return table;
  }
}
