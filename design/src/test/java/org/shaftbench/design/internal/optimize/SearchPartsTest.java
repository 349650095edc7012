package org.shaftbench.design.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;

class SearchPartsTest {
  private static final int VARIABLES = 6;

  @Property(seed = "1", tries = 40)
  void theSimplexMethodFindsTheOptimumOfAGeneralSolver(@ForAll long seed) {
    Random random = new Random(seed);
    LinearProgram program = new LinearProgram(VARIABLES);
    List<LinearConstraint> rows = new ArrayList<>();
    for (int row = 0; row < 25; row++) {
      double[] a = random.doubles(VARIABLES, row == 0 ? 0.1 : -1, 1).toArray();
      double b = row % 9 == 8 ? 0 : random.nextDouble();
      program.require(a, b);
      rows.add(new LinearConstraint(a, Relationship.LEQ, b));
    }
    double[] c = random.doubles(VARIABLES, -0.5, 1).toArray();

    double[] z = program.maximise(c);

    double expected =
        new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(c, 0),
                new LinearConstraintSet(rows),
                GoalType.MAXIMIZE,
                new NonNegativeConstraint(true))
            .getValue();
    assertThat(IntStream.range(0, VARIABLES).mapToDouble(i -> c[i] * z[i]).sum())
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void aStepGoesToWhereTwoPeaksAreLevelOrAsFarAsItMay() {
    List<Envelope> peaks =
        List.of(new Envelope(1, new double[] {1, 0.7}, new double[][] {{-1}, {2}}));

    assertThat(MinimaxStep.of(peaks, new double[] {0.5})[0]).isCloseTo(0.1, within(1e-9));
    assertThat(MinimaxStep.of(peaks, new double[] {0.04})[0]).isCloseTo(0.04, within(1e-9));
  }

  @Property(seed = "2", tries = 300)
  void everyStartFitsItsRoom(
      @ForAll Shape shape,
      @ForAll @DoubleRange(min = 0.05, max = 80) double length,
      @ForAll @DoubleRange(min = 5, max = 90) double faceAngle,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double radiusShare) {
    double largest = new Room(length, 1, 0, faceAngle).largestRadius();
    Room room = new Room(length, 1, radiusShare * largest, faceAngle);
    FilletFamily family = FilletFamily.of(shape, room);
    List<double[]> starts = shape == Shape.ELLIPSE ? Starts.ellipses(room) : Starts.twoArcs(room);
    if (shape == Shape.THREE_ARC) {
      starts = starts.stream().flatMap(two -> Starts.threeArcs(two, room).stream()).toList();
    } else if (shape == Shape.FREE) {
      starts =
          starts.stream().map(two -> Starts.manyArcs(two, FilletFamily.FREE_ARCS, room)).toList();
    }

    assertThat(starts.stream().map(family::admitted))
        .isNotEmpty()
        .allMatch(family::valid)
        .allMatch(start -> room.admits(family.fillet(start)));
  }
}
