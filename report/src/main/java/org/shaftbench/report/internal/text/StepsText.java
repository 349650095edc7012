package org.shaftbench.report.internal.text;

import java.util.List;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Step;
import org.shaftbench.report.internal.format.Show;

/** A calculation line by line. A detailed page also shows what was put in, and each source. */
public final class StepsText {
  private StepsText() {}

  /** The table of steps, without a heading. */
  public static void write(TextPage page, List<Step> steps) {
    TextTable table = new TextTable("llrl");
    int unitWidth =
        steps.stream()
            .mapToInt(step -> page.unit(step.result().dimension()).length())
            .max()
            .orElse(0);
    for (Step step : steps) {
      String inputs = step.values().in(page.units());
      String how = step.formula().isEmpty() ? inputs : step.formula();
      table.row(
          step.name(),
          step.symbol(),
          value(page, step.result(), unitWidth),
          how.isEmpty() ? step.source() : how);
      if (page.detailed() && !how.isEmpty()) {
        if (!inputs.isEmpty() && !inputs.equals(how)) {
          table.row("", "", "", inputs);
        }
        table.row("", "", "", "(" + step.source() + ")");
      }
    }
    page.table(table);
  }

  private static String value(TextPage page, Quantity result, int unitWidth) {
    boolean count = result.dimension() == Dimension.NUMBER && result.value() >= 1e4;
    String number =
        count ? Show.cycles(result.value()) : page.number(result.value(), result.dimension());
    String unit = page.unit(result.dimension());
    return number + " " + unit + " ".repeat(Math.max(0, unitWidth - unit.length()));
  }
}
