package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** Steels, by catalogue. */
public final class MaterialsContent {
  private MaterialsContent() {}

  /** A table for each catalogue that has any of the steels. */
  public static Block of(List<Steel> steels, UnitSystem units) {
    Show show = new Show(units);
    String unit = ", " + show.unit(STRESS);
    List<String> heads = List.of("Name", "Ultimate" + unit, "Yield" + unit, "Condition");
    Map<Steel.Catalogue, Table> tables = new EnumMap<>(Steel.Catalogue.class);
    for (Steel steel : steels) {
      tables
          .computeIfAbsent(
              steel.catalogue(), each -> new Table(Terms.capital(each.meaning()), "lrrl", heads))
          .row(
              steel.name(),
              show.number(steel.ultimate(), STRESS),
              show.number(steel.yieldStrength(), STRESS),
              steel.condition());
    }
    return Block.of(List.copyOf(tables.values()));
  }
}
