package org.shaftbench.fea.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.fea.internal.element.ElementIntegrals;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesher;

class FourierHarmonicTest {
  /**
   * The stiffness is multiplied out; the stress follows from the strains. Both must give one
   * energy.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5})
  void theStiffnessHoldsTheEnergyOfTheStress(int n) {
    Outline tube = new Outline(List.of(new Line(new Point(0, 100), new Point(1, 100))), 190);
    Mesh mesh = new Mesher(Regions.around(tube), Set.of(), 1).mesh();
    Nodes nodes = new Nodes(mesh);
    Space space =
        new Space(nodes, IntStream.generate(() -> 5).limit(mesh.elementCount()).toArray());
    int[] own = IntStream.range(0, Nodes.PER_ELEMENT).map(group -> nodes.of(0, group)).toArray();
    int[] functions =
        Arrays.stream(own)
            .flatMap(node -> IntStream.range(space.first(node), space.first(node + 1)))
            .toArray();
    double[] solution =
        new SplittableRandom(n).doubles(3L * space.functionCount(), -1, 1).toArray();
    // The element's own rule does not quite integrate the highest functions' hoop strain.
    for (int node : own) {
      int highest = space.size(node) == 1 ? 0 : space.size(node) / 2;
      Arrays.fill(solution, 3 * (space.first(node + 1) - highest), 3 * space.first(node + 1), 0);
    }
    Elasticity steel = Elasticity.of(0.3);
    FourierHarmonic harmonic = new FourierHarmonic(n);
    double[][] rows = new double[3 * functions.length + 1][3 * functions.length + 3];
    double[] integrals = new ElementIntegrals(space).of(0, own);
    for (int a = 0; a < functions.length; a++) {
      harmonic.stiffness(steel, integrals, IntStream.range(0, functions.length).toArray(), a, rows);
    }
    double byMatrix = 0;
    for (int i = 0; i < 3 * functions.length; i++) {
      for (int j = 0; j <= i; j++) {
        byMatrix +=
            (i == j ? 1 : 2)
                * rows[1 + i][1 + j]
                * solution[3 * functions[i / 3] + i % 3]
                * solution[3 * functions[j / 3] + j % 3];
      }
    }

    double byStress = 0;
    double[][] gauss = Jacobi.LEGENDRE.gaussRule(8);
    for (int q = 0; q < 64; q++) {
      double v = gauss[0][q / 8];
      double u = gauss[0][q % 8] * (1 - v);
      Mesh.Mapping map = mesh.mapping(0, u, v);
      Stress s = harmonic.stress(steel, Probe.inside(space, new Mesh.Place(0, u, v)), solution);
      double trace = s.rr() + s.tt() + s.xx();
      double density = 2.6 / 3 * s.vonMises() * s.vonMises() + 0.4 / 3 * trace * trace;
      byStress +=
          density * map.point().r() * map.jacobian() * (1 - v) * gauss[1][q / 8] * gauss[1][q % 8];
    }

    assertThat(byMatrix).isCloseTo(byStress, withinPercentage(1e-5));
  }
}
