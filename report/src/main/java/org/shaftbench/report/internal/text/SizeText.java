package org.shaftbench.report.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.option.SizeOptions.Hold;
import org.shaftbench.report.internal.format.Show;

/** A sized section as text. */
public final class SizeText {
  private SizeText() {}

  /** The whole result. */
  public static void write(TextPage page, SizeResult result) {
    CheckResult check = result.check();
    Titles.write(page, check.input().titleBlock());
    CheckText.inputs(page, check);
    page.heading(sentence(page, result)).blank().table(found(page, result));
    VerdictText.write(page, check);
    page.warnings(check.warnings());
    TextTable table =
        new TextTable("rrrr").row("Step", "Diameter", "Fatigue safety", "Yield safety");
    Requirement required = check.assessment().required();
    int step = 0;
    for (SizeResult.Trial trial : result.iterations()) {
      table.row(
          Integer.toString(++step),
          page.length(trial.diameter()),
          Show.factor(trial.safety().fatigue()),
          Show.safety(trial.safety().againstYield(), required.againstYield()));
    }
    boolean scaled = result.hold() == Hold.PROPORTIONS;
    page.heading("Iterations, holding " + (scaled ? "the proportions" : "the step and its radii"))
        .table(table);
    CheckText.body(page, check);
    page.assumed(check.assumed()).heading(sentence(page, result));
  }

  private static String sentence(TextPage page, SizeResult result) {
    SizeResult.Trial preferred = result.preferred();
    return "SMALLEST DIAMETER: "
        + roundedUp(page, result.diameter())
        + ", governed by "
        + result.governing().key()
        + (preferred == null ? "" : "; next preferred size " + page.length(preferred.diameter()))
        + (result.check().passed() ? "." : ". " + VerdictText.sentence(result.check()));
  }

  /** Whoever copies the figure must not end up just under the requirement. */
  private static String roundedUp(TextPage page, double mm) {
    BigDecimal shown = BigDecimal.valueOf(page.units().fromInternal(mm, Dimension.LENGTH));
    double up = shown.round(new MathContext(4, RoundingMode.CEILING)).doubleValue();
    return page.words("{} {}", up, page.unit(Dimension.LENGTH));
  }

  private static TextTable found(TextPage page, SizeResult result) {
    TextTable table =
        new TextTable("ll").row("Smallest", NotchText.describe(page, result.check().scf().notch()));
    SizeResult.Trial preferred = result.preferred();
    if (preferred != null) {
      Requirement required = result.check().assessment().required();
      table
          .row("Preferred", NotchText.describe(page, preferred.notch()))
          .row(
              "",
              "with a safety of "
                  + Show.safety(preferred.safety().fatigue(), required.fatigue())
                  + " in fatigue and "
                  + Show.safety(preferred.safety().againstYield(), required.againstYield())
                  + " in yield"
                  + (preferred.passed() ? "" : ": NOT ENOUGH"));
    }
    return table;
  }
}
