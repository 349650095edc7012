package org.shaftbench.report.internal.text;

import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.content.ShaftTables;
import org.shaftbench.report.internal.content.ShaftVerdict;

/** A shaft's results for the terminal. */
public final class ShaftText {
  private static final int MOST_ROWS = 40;

  private ShaftText() {}

  /** The check, with the calculation of the notch that governs. */
  public static void write(TextPage page, ShaftResult result) {
    Titles.write(page, result.input().titleBlock());
    verdict(page, "", result);
    ShaftTables tables = new ShaftTables(result);
    tables.notches().first(MOST_ROWS).write(page);
    tables.loadCases().write(page);
    tables.reactions().first(MOST_ROWS).write(page);
    tables.stations(result.governingDuty()).first(MOST_ROWS).write(page);
    tables.stiffness().first(MOST_ROWS).write(page);
    tables.speeds().write(page);
    NotchResult weakest = result.governing();
    page.heading("In detail: the " + weakest.place().describe(page.units()));
    page.paragraph(surroundings(weakest, page.units()));
    CheckText.body(page, weakest.check());
    page.warnings(result.warnings()).assumed(result.assumed());
    page.heading(sentence(result));
  }

  /** The sizes needed, and how the shaft stands as it is drawn. */
  public static void write(TextPage page, ShaftSize size) {
    ShaftResult drawn = size.check();
    Titles.write(page, drawn.input().titleBlock());
    page.heading("What the shaft needs");
    ShaftVerdict.needs(size).forEach(page::paragraph);
    ShaftTables.needs(size).first(MOST_ROWS).write(page);
    verdict(page, "As drawn: ", drawn);
    new ShaftTables(drawn).stiffness().first(MOST_ROWS).write(page);
    page.warnings(drawn.warnings()).assumed(drawn.assumed());
  }

  /** Where a notch was checked, and with which neighbours it was solved. */
  public static String surroundings(NotchResult notch, UnitSystem units) {
    DoubleFunction<String> at = x -> units.format(Quantity.length(x), 6);
    String neighbours =
        notch.neighbours().stream().map(at::apply).collect(Collectors.joining(", "));
    return "Its worst section is at x = "
        + at.apply(notch.checkedAt())
        + (neighbours.isEmpty()
            ? "."
            : ". Its FE model holds its neighbours at " + neighbours + ".");
  }

  private static String sentence(ShaftResult result) {
    return (result.passed() ? "PASSED. " : "FAILED. ") + ShaftVerdict.headline(result) + ".";
  }

  private static void verdict(TextPage page, String lead, ShaftResult result) {
    page.heading(lead + sentence(result));
    ShaftVerdict.findings(result).forEach(page::paragraph);
  }
}
