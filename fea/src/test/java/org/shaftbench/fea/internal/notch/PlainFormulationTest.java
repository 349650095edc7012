package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.element.TriangleRule;
import org.shaftbench.fea.internal.physics.BoundaryConditions;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.fea.internal.physics.Harmonic;
import org.shaftbench.fea.internal.physics.Strain;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.fea.internal.physics.Unknown;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;
import org.shaftbench.mesh.internal.triangle.Mesher;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/** Holds the shared integrals and the frontal kernel to ∫ ε:σ r dA and a library's solver. */
class PlainFormulationTest {
  private static final Elasticity STEEL = Elasticity.of(0.3);

  @ParameterizedTest
  @EnumSource(Load.class)
  void theFastSolverGivesThePlainSolution(Load load) {
    FeProblem problem = FeProblem.of(Shoulder.of(100, 130, new SingleArc(20)), 0.3, 1e-3);
    Mesher mesher = new Mesher(problem.outline(), 1, -1, 9);
    MeshSolver solver = new MeshSolver(mesher.mesh(), problem);
    Space higher = Orders.space(solver.nodes(), mesher, 5);
    Space space = Orders.space(solver.nodes(), mesher, 4);
    Displacement fast = solver.read(List.of(space, higher)).get(0).get(load).solution();

    int width = Harmonic.of(load).unknowns();
    DMatrixRMaj plain = solvePlainly(space, higher, load);
    double size = CommonOps_DDRM.elementMaxAbs(plain);
    for (int i = 0; i < plain.numRows; i++) {
      assertThat(Math.abs(fast.coefficient(i / width, i % width) - plain.get(i)))
          .isLessThan(1e-8 * size);
    }
  }

  private static DMatrixRMaj solvePlainly(Space space, Space integrated, Load load) {
    Harmonic harmonic = Harmonic.of(load);
    int size = space.functionCount() * harmonic.unknowns();
    DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
    for (int element = 0; element < space.nodes().mesh().elementCount(); element++) {
      TriangleRule rule =
          TriangleRule.of(integrated.order(element), space.nodes().mesh().curved(element));
      for (int q = 0; q < rule.weight.length; q++) {
        addPoint(
            space,
            harmonic,
            element,
            new double[] {rule.u[q], rule.v[q], rule.weight[q]},
            stiffness);
      }
    }
    BoundaryConditions conditions = new BoundaryConditions(space, load, new Section(100, 0));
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
