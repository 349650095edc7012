package org.shaftbench.analytic.internal.material;

import static org.shaftbench.model.internal.UnitSystem.KPSI;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.Coefficients;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.Steel.Catalogue;
import org.shaftbench.model.internal.material.SteelGroup;

/** The three catalogues, read when they are first needed. */
final class SteelTables {
  static final List<Steel> ALL = read();

  private SteelTables() {}

  private static List<Steel> read() {
    List<Steel> steels = new ArrayList<>();
    for (String[] row : Coefficients.cells(SteelTables.class, "steels-rolled-drawn.csv")) {
      String condition = row[1].equals("HR") ? "hot-rolled" : "cold-drawn";
      steels.add(aisi(row[0] + " " + row[1], Catalogue.ROLLED_DRAWN, condition, row[2], row[3]));
    }
    for (String[] row : Coefficients.cells(SteelTables.class, "steels-heat-treated.csv")) {
      boolean tempered = row[1].startsWith("Q&T");
      String name = row[0] + (tempered ? " Q&T " + row[2] : " " + row[1]);
      String quench = row[1].endsWith("water") ? "water-quenched" : "quenched";
      String condition = (tempered ? quench + " and tempered" : row[1]) + " at " + row[2] + " °C";
      steels.add(aisi(name, Catalogue.HEAT_TREATED, condition, row[3], row[4]));
    }
    for (String[] row : Coefficients.cells(SteelTables.class, "steels-din743.csv")) {
      double ultimate = Double.parseDouble(row[2]);
      double yieldStrength = Double.parseDouble(row[3]);
      SteelGroup group = group(row[1]);
      steels.add(new Steel(row[0], Catalogue.DIN743, words(group), ultimate, yieldStrength, group));
    }
    return List.copyOf(steels);
  }

  private static Steel aisi(
      String name, Catalogue catalogue, String condition, String ultimateKpsi, String yieldKpsi) {
    double ultimate = Double.parseDouble(ultimateKpsi) * KPSI;
    return new Steel(
        name, catalogue, condition, ultimate, Double.parseDouble(yieldKpsi) * KPSI, null);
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
