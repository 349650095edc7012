package org.shaftbench.report.internal.figure;

import java.util.function.ToDoubleFunction;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.notch.LoadedField;
import org.shaftbench.fea.internal.notch.UnitLoads;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The value that colours a section.
 *
 * @param legend its name, with the unit
 * @param peak the place on the surface to look at and to mark
 * @param peakValue the value there; not a number if the figure is to find the largest itself
 */
public record Shading(String legend, ToDoubleFunction<Place> value, Peak peak, double peakValue) {
  /** One load's stress over the nominal stress; in bending, on the side in tension. */
  public static Shading factor(FeSolution solution, Load load, boolean vonMises) {
    LoadedField field = LoadedField.unit(solution.field(), load);
    LoadFactors factors = solution.factors().get(load);
    double nominal = vonMises ? UnitLoads.vonMises(load) : 1;
    String legend = (vonMises ? "von Mises" : "Principal") + " stress / nominal [–]";
    ToDoubleFunction<Place> value = place -> field.at(place).stress(1, 0).size(!vonMises) / nominal;
    LoadFactors.Inside inside = factors.inside();
    if (inside != null && inside.kt() > factors.kt()) {
      return new Shading(legend, value, inside.peak(), vonMises ? Double.NaN : inside.kt());
    }
    return vonMises
        ? new Shading(legend, value, factors.vonMisesPeak(), factors.ktVonMises())
        : new Shading(legend, value, factors.peak(), factors.kt());
  }

  /**
   * The stress under several loads at once, on the side where bending adds to the axial load.
   *
   * @param nominal each load's nominal stress, in the unit that the legend names
   */
  public static Shading combined(
      FeSolution solution, PerLoad<Double> nominal, boolean vonMises, String unit) {
    LoadedField field = new LoadedField(solution.field(), nominal.map(Math::abs));
    Load main = Load.BENDING;
    for (Load load : Load.values()) {
      main = Math.abs(nominal.get(load)) > Math.abs(nominal.get(main)) ? load : main;
    }
    return new Shading(
        (vonMises ? "von Mises" : "Principal") + " stress [" + unit + "]",
        place -> field.at(place).stress(1, 0).size(!vonMises),
        solution.factors().get(main).peak(),
        Double.NaN);
  }
}
