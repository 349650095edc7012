package org.shaftbench.report.internal.text;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.List;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.report.internal.format.Show;

/** Steels as text, by catalogue. */
public final class MaterialsText {
  private MaterialsText() {}

  /** A table for each catalogue that has any of the steels. */
  public static void write(TextPage page, List<Steel> steels) {
    String unit = ", " + page.unit(STRESS);
    for (Steel.Catalogue catalogue : Steel.Catalogue.values()) {
      List<Steel> listed = steels.stream().filter(each -> each.catalogue() == catalogue).toList();
      if (!listed.isEmpty()) {
        TextTable table =
            new TextTable("lrrl").row("Name", "Ultimate" + unit, "Yield" + unit, "Condition");
        for (Steel steel : listed) {
          table.row(
              steel.name(),
              page.number(steel.ultimate(), STRESS),
              page.number(steel.yieldStrength(), STRESS),
              steel.condition());
        }
        page.heading(Show.capital(catalogue.meaning())).table(table);
      }
    }
  }
}
