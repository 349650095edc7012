package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.mesh.internal.triangle.Mesher;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TwoArcs;

/**
 * Counts the floating-point operations of a compound fillet's solve, which docs/performance.md
 * states. A worse mesh or order of elimination shows here without a clock.
 */
class ArithmeticTest {
  /** The operations that a straight element spends on a pair, besides the sum over points. */
  private static final int FROM_TABLES = 66;

  private static final int FILLETS = 50;

  private long integration;
  private long elimination;
  private long substitution;

  @Test
  void theMillShaftNeedsNoRefinement() {
    FeProblem mill =
        FeProblem.of(
            Shoulder.of(700, 720, new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6)), 0.3, 1e-3);
    assertThat(NotchSolver.solve(mill).factors().history())
        .hasSize(2)
        .allMatch(step -> step.order() <= 6);
    count(mill.mesher(1).smoothed());
    assertThat(integration / 1e6).isLessThan(5.15);
    assertThat(substitution / 1e6).isLessThan(1.15);
  }

  @Test
  void filletsOfTheMillShaftTakeAtMostTheDocumentedArithmetic() {
    Random random = new Random(1);
    int refined = 0;
    for (int i = 0; i < FILLETS; i++) {
      TwoArcs fillet =
          new TwoArcs(
              random.nextDouble(12, 40), random.nextDouble(2, 5), TwoArcs.Measure.HEIGHT, 6);
      FeProblem problem = FeProblem.of(Shoulder.of(700, 720, fillet), 0.3, 1e-3);
      refined += NotchSolver.peaks(problem, Cores.ONE).history().size() > 2 ? 1 : 0;
      count(problem.mesher(1).smoothed());
    }
    // The ceilings are the largest counts that round to the documented ones.
    SoftAssertions mflop = new SoftAssertions();
    mflop.assertThat(refined).isLessThanOrEqualTo(3);
    mflop.assertThat(integration / 1e6 / FILLETS).isLessThan(5.25);
    mflop.assertThat(elimination / 1e6 / FILLETS).isLessThan(30.95);
    mflop.assertThat(substitution / 1e6 / FILLETS).isLessThan(1.05);
    mflop.assertAll();
  }

  private void count(Mesher mesher) {
    Nodes nodes = new Nodes(mesher.mesh());
    Space higher = Orders.space(nodes, mesher, 6);
    List<Space> spaces = List.of(Orders.space(nodes, mesher, 5), higher);
    for (Front front : nodes.tree().fronts()) {
      integration += front.leaf ? integration(front, higher) : 0;
      for (Space space : spaces) {
        for (int width = 1; width <= 3; width++) {
          long kept = (long) width * space.functionCount(front.nodes, front.kept);
          long all = (long) width * space.functionCount(front.nodes, front.nodes.length);
          for (long below = kept; below < all; below++) {
            elimination += below * (below + 3);
            substitution += 2 * below;
          }
        }
      }
    }
  }

  /** A curved element takes nine products and sums for each pair at each point; a straight, one. */
  private static long integration(Front leaf, Space space) {
    long functions = space.functionCount(leaf.nodes, leaf.nodes.length);
    boolean curved = space.nodes().mesh().curved(leaf.patch);
    int order = space.order(leaf.patch);
    long points = curved ? (order + 1L) * (order + 1) : (long) order * order;
    long pairs = functions * (functions + 1) / 2;
    long allPairs = Shapes.count(order) * (Shapes.count(order) + 1L) / 2;
    return curved ? 18 * pairs * points : 2 * allPairs * points + FROM_TABLES * pairs;
  }
}
