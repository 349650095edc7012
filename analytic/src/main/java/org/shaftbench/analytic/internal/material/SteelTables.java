package org.shaftbench.analytic.internal.material;

import static org.shaftbench.model.internal.UnitSystem.KPSI;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.Steel.Catalogue;
import org.shaftbench.model.internal.material.SteelGroup;

/** The three catalogues, read when they are first needed. */
final class SteelTables {
  static final List<Steel> ALL = read();

  private SteelTables() {}

  private static List<Steel> read() {
    List<Steel> steels = new ArrayList<>();
    for (ResourceTable.Row row : rows("steels-rolled-drawn.csv")) {
      String condition = row.text("process").equals("HR") ? "hot-rolled" : "cold-drawn";
      steels.add(aisi(row, row.text("process"), Catalogue.ROLLED_DRAWN, condition));
    }
    for (ResourceTable.Row row : rows("steels-heat-treated.csv")) {
      String treatment = row.text("treatment");
      String celsius = row.text("temperature_C");
      boolean tempered = treatment.startsWith("Q&T");
      String quench = treatment.endsWith("water") ? "water-quenched" : "quenched";
      String condition =
          (tempered ? quench + " and tempered" : treatment) + " at " + celsius + " °C";
      steels.add(
          aisi(row, tempered ? "Q&T " + celsius : treatment, Catalogue.HEAT_TREATED, condition));
    }
    for (ResourceTable.Row row : rows("steels-din743.csv")) {
      SteelGroup group = group(row.text("group"));
      steels.add(
          new Steel(
              row.text("name"),
              Catalogue.DIN743,
              words(group),
              row.number("ultimate_MPa"),
              row.number("yield_MPa"),
              group));
    }
    return List.copyOf(steels);
  }

  private static List<ResourceTable.Row> rows(String name) {
    return new ResourceTable(SteelTables.class, name).rows();
  }

  private static Steel aisi(
      ResourceTable.Row row, String state, Catalogue catalogue, String condition) {
    return new Steel(
        row.text("aisi") + " " + state,
        catalogue,
        condition,
        row.number("Sut_kpsi") * KPSI,
        row.number("Sy_kpsi") * KPSI,
        null);
  }

  private static SteelGroup group(String key) {
    for (SteelGroup group : SteelGroup.values()) {
      if (group.key().equals(key)) {
        return group;
      }
    }
    throw new IllegalStateException("No steel group " + key);
  }

  private static String words(SteelGroup group) {
    return switch (group) {
      case STRUCTURAL -> "structural";
      case QUENCHED_TEMPERED -> "quenched and tempered";
      case CASE_HARDENING, CASE_HARDENING_CRNIMO -> "case-hardening";
      case NITRIDING -> "nitriding";
    };
  }
}
