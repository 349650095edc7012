package org.shaftbench.design.internal.factor;

import java.util.List;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;

/**
 * Kf or β under each load at every point of a solved surface, by the case's method.
 *
 * @param places those of the solution's samples
 */
public record FatigueFactors(List<SurfacePlace> places, PerLoad<double[]> values) {
  /** The factors of the case's notch, whatever its loads and its source. */
  public static FatigueFactors of(Case input, FeFactors fea) {
    FatigueMethod method = FatigueMethods.of(input);
    Worksheet unread = new Worksheet(new Notes(input.units()));
    List<StressPoint> points = new FeSource(fea).surface(input, unread.notes());
    Strengths part = method.strengths(input, input.requireNotch().largeDiameter(), unread);
    LoadedSection section = new LoadedSection(input, points, part);
    return new FatigueFactors(
        fea.surface().stream().map(SurfaceSample::place).toList(),
        PerLoad.of(
            load -> points.stream().mapToDouble(method.fatigueFactor(section, load)).toArray()));
  }
}
