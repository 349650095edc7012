package org.shaftbench.fea.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

class StraightIntegralsTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8, 9, 10})
  void theTablesGiveWhatQuadratureGives(int order) {
    FeProblem problem = FeProblem.of(Shoulder.of(100, 130, new SingleArc(0.05)), 0.3, 1e-3);
    Mesh mesh = problem.mesher(1).mesh();
    Nodes nodes = new Nodes(mesh);
    Space space =
        new Space(nodes, IntStream.range(0, mesh.elementCount()).map(e -> order - e % 2).toArray());
    List<Front> straight =
        nodes.tree().fronts().stream().filter(f -> f.leaf && !mesh.curved(f.patch)).toList();
    assertThat(straight).hasSizeGreaterThan(20);
    for (Front leaf : straight) {
      ElementFunctions functions = new ElementFunctions(space, leaf.patch, leaf.nodes);
      double[] expected = new double[ElementIntegrals.offset(functions.shapes.length, 0)];
      double[] found = new double[expected.length];
      new CurvedIntegrals(order).write(mesh, functions, expected);
      new StraightIntegrals(functions.order)
          .write(mesh.mapping(leaf.patch, 0, 0), functions, found);
      double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
      double worst =
          IntStream.range(0, found.length)
              .mapToDouble(i -> Math.abs(found[i] - expected[i]))
              .reduce(0, Math::max);
      assertThat(worst).isCloseTo(0, within(1e-11 * size));
    }
  }
}
