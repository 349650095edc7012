package org.shaftbench.design.internal.shaft;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/** Finds the points of a stretch at which a section of constant factors may be weakest. */
final class Summits {
  private Summits() {}

  /**
   * For each load case, the points with the largest bending stress, and with the largest von Mises
   * stress for a few weights of torque against bending: the fatigue criteria lie between them.
   */
  static Set<Integer> of(
      List<DutyResult> duties, int first, int last, IntFunction<Section> sections) {
    List<Section> all = IntStream.rangeClosed(first, last).mapToObj(sections).toList();
    IntFunction<Section> sectionAt = point -> all.get(point - first);
    Set<Integer> points = new LinkedHashSet<>();
    for (DutyResult duty : duties) {
      Diagrams diagrams = duty.diagrams();
      for (double weight : new double[] {0, 0.25, 0.5, 1}) {
        points.add(
            CheckedSection.highest(
                first, last, i -> stress(diagrams, i, sectionAt.apply(i), weight)));
      }
      if (!duty.rotating()) {
        IntToDoubleFunction alternating =
            i -> diagrams.standingMoment(i).amplitude() / sectionAt.apply(i).modulus(Load.BENDING);
        points.add(CheckedSection.highest(first, last, alternating));
      }
    }
    return points;
  }

  private static double stress(Diagrams diagrams, int point, Section section, double weight) {
    double bending = diagrams.peak(Bend.MOMENT, point) * section.unitVonMises(Load.BENDING);
    double axial = diagrams.axial(point).largest() * section.unitVonMises(Load.AXIAL);
    double torsion = diagrams.torque(point).largest() * section.unitVonMises(Load.TORSION);
    return Math.hypot(bending + weight * axial, weight * torsion);
  }
}
