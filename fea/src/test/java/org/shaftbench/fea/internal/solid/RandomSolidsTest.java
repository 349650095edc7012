package org.shaftbench.fea.internal.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.mesh.internal.solid.LineShapes;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.Load;

/** With -Dsolids=300, all the seeds are solved as well as meshed. */
class RandomSolidsTest {
  @Test
  void noElementIsFolded() {
    LineShapes lattice = LineShapes.evenly(2);
    for (int seed = 0; seed < 300; seed++) {
      SolidNotch notch = RandomSolids.of(seed);
      assertThat(
              notch.mesh().elements().stream()
                  .flatMap(element -> Stream.of(element.position().on(lattice, lattice, lattice)))
                  .allMatch(point -> point.determinant() > 0))
          .as("%s", notch)
          .isTrue();
    }
  }

  static IntStream seeds() {
    int count = Integer.getInteger("solids", 0);
    return count > 0 ? IntStream.range(0, count) : IntStream.of(2, 3, 13);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void solves(int seed) {
    SolidFactors factors =
        SolidSolver.solve(new SolidProblem(RandomSolids.of(seed), 0.3, 0.1)).factors();

    assertThat(factors.converged()).isTrue();
    for (Load load : Load.values()) {
      assertThat(factors.get(load).kt()).isBetween(1.1, 50.0);
      assertThat(factors.meshedPoints()).allMatch(point -> Double.isFinite(point.gradient(load)));
    }
  }
}
