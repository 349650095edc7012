package org.shaftbench.fea.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.fea.internal.element.ElementIntegrals;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.FrontalSolver;
import org.shaftbench.fea.internal.linear.Schedule;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/** Holds the shared integrals and the frontal kernel to ∫ ε:σ r dA and a library's solver. */
class PlainFormulationTest {
  private static final Elasticity STEEL = Elasticity.of(0.3);

  static List<Harmonic> harmonics() {
    return List.of(new AxialHarmonic(), new BendingHarmonic(), new TorsionHarmonic());
  }

  @ParameterizedTest
  @MethodSource("harmonics")
  void theFastSolverGivesThePlainSolution(Harmonic harmonic) {
    FeProblem problem = FeProblem.of(Shoulder.of(100, 130, new SingleArc(20)), 0.3, 1e-3);
    Nodes nodes = new Nodes(problem.mesher(1).mesh());
    Space higher = mixedSpace(nodes, 5);
    Space space = mixedSpace(nodes, 4);
    Load load = harmonic instanceof AxialHarmonic ? Load.AXIAL : Load.BENDING;
    EndTraction traction = new EndTraction(end -> 1 / end.modulus(load), load != Load.AXIAL);
    HarmonicSystem system =
        new HarmonicSystem(
            space, harmonic, traction, STEEL, new ElementIntegrals(higher), node -> true);
    Schedule schedule = new Schedule(nodes.tree().fronts(), front -> 0, 0);
    double[] fast = FrontalSolver.solve(List.of(system), schedule, Cores.ONE).get(0);
    DMatrixRMaj plain = solvePlainly(space, higher, harmonic, traction);
    double size = CommonOps_DDRM.elementMaxAbs(plain);
    assertThat(fast).containsExactly(plain.data, within(1e-8 * size));
  }

  private static Space mixedSpace(Nodes nodes, int order) {
    int elements = nodes.mesh().elementCount();
    return new Space(nodes, IntStream.range(0, elements).map(e -> order - e % 2).toArray());
  }

  private static DMatrixRMaj solvePlainly(
      Space space, Space integrated, Harmonic harmonic, EndTraction traction) {
    int size = space.functionCount() * harmonic.unknowns();
    DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
    for (int element = 0; element < space.nodes().mesh().elementCount(); element++) {
      int points = integrated.order(element) + (space.nodes().mesh().curved(element) ? 1 : 0);
      double[][] across = Jacobi.LEGENDRE.gaussRule(points);
      double[][] up = new Jacobi(1, 0).gaussRule(points);
      for (int i = 0; i < points; i++) {
        for (int j = 0; j < points; j++) {
          double[] point = {across[0][i] * (1 - up[0][j]), up[0][j], across[1][i] * up[1][j]};
          addPoint(space, harmonic, element, point, stiffness);
        }
      }
    }
    BoundaryConditions conditions = new BoundaryConditions(space, harmonic, traction);
    DMatrixRMaj forces = DMatrixRMaj.wrap(size, 1, conditions.forces());
    for (int i = 0; i < size; i++) {
      forces.set(i, conditions.held(i) ? 0 : forces.get(i));
      for (int j = 0; conditions.held(i) && j < size; j++) {
        stiffness.set(i, j, i == j ? 1 : 0);
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(size, 1);
    assertThat(CommonOps_DDRM.solve(stiffness, forces, solution)).isTrue();
    return solution;
  }

  private static void addPoint(
      Space space, Harmonic harmonic, int element, double[] point, DMatrixRMaj stiffness) {
    Mapping map = space.nodes().mesh().mapping(element, point[0], point[1]);
    Shapes shapes = new Shapes(space.order(element), point[0], point[1]);
    List<Integer> indices = new ArrayList<>();
    List<Strain> strains = new ArrayList<>();
    for (int group = 0; group < Nodes.PER_ELEMENT; group++) {
      int node = space.nodes().of(element, group);
      for (int m = 0; m < space.size(node); m++) {
        int shape = Shapes.first(space.order(element), group) + m;
        double sign = space.nodes().sign(element, group, m);
        for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
          Unknown[] fields = new Unknown[harmonic.unknowns()];
          for (int i = 0; i < fields.length; i++) {
            double amount = i == unknown ? sign : 0;
            fields[i] =
                Unknown.of(
                    map,
                    amount * shapes.value[shape],
                    amount * shapes.byU[shape],
                    amount * shapes.byV[shape]);
          }
          indices.add((space.first(node) + m) * fields.length + unknown);
          strains.add(harmonic.strain(fields));
        }
      }
    }
    double weight = point[2] * map.jacobian() * map.point().r();
    for (int i = 0; i < strains.size(); i++) {
      Stress s = STEEL.stress(strains.get(i));
      for (int j = 0; j < strains.size(); j++) {
        Strain e = strains.get(j);
        double work =
            s.rr() * e.rr()
                + s.tt() * e.tt()
                + s.xx() * e.xx()
                + s.rx() * e.rx()
                + s.rt() * e.rt()
                + s.tx() * e.tx();
        stiffness.add(indices.get(i), indices.get(j), weight * work);
      }
    }
  }
}
