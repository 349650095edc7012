package org.shaftbench.report.internal.json;

import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidLoadFactors;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Section;
import org.shaftbench.report.internal.format.Terms;

/** The factors of a keyseat or a cross hole that was solved in 3D. */
final class SolidJson {
  private SolidJson() {}

  /** The fields {@code converged} and {@code fea}. */
  static void fields(JsonOut json, SolidFactors solid, Section section) {
    json.put("converged", solid.converged());
    json.object(
        "fea",
        () -> {
          for (Load load : Load.values()) {
            json.object(Terms.lower(load), () -> factors(json, solid.get(load), load, section));
          }
        });
  }

  private static void factors(JsonOut json, SolidLoadFactors factors, Load load, Section section) {
    Dimension kind = load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT;
    double nominal = section.unitVonMises(load) * json.units().toInternal(1, kind);
    SpaceVector peak = factors.peak().position();
    json.put("kt", factors.kt())
        .put("ktVonMises", factors.ktVonMises())
        .put("error", factors.error())
        .stress("nominalVonMises", nominal)
        .stress("peakVonMises", nominal * factors.ktVonMises())
        .put("gradient", factors.peak().gradient(load), Dimension.GRADIENT)
        .object(
            "peak",
            () ->
                json.length("x", peak.x())
                    .length("y", peak.y())
                    .length("z", peak.z())
                    .length("diameter", 2 * peak.radius()));
    if (load == Load.BENDING) {
      json.put("direction", Math.abs(factors.peak().bendingDirection()));
    }
  }
}
