package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.element.ElementIntegrals;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Condensation;
import org.shaftbench.fea.internal.linear.Dense;
import org.shaftbench.fea.internal.linear.ElementSystem;
import org.shaftbench.fea.internal.physics.FourierHarmonic;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.triangle.BoundarySide;

/** One body's equations at one resolution, for a Young's modulus of 1. Safe for many threads. */
final class BodyEquations {
  /** The harmonics share the elements' integrals, up to so many numbers. */
  private static final int MOST_KEPT = 4 << 20;

  final TurnedBody body;
  final Space space;
  private final Ports ports;
  private final ElementIntegrals integrals;
  private final AtomicReferenceArray<double[]> kept;
  private final int[] picks = IntStream.range(0, Shapes.count(Shapes.MAX_ORDER)).toArray();

  /** Harmonics 0 and 1 have their own; all higher ones share the third. */
  private final List<Tractions> tractions = new ArrayList<>();

  private final AtomicInteger room = new AtomicInteger(MOST_KEPT);

  BodyEquations(TurnedBody body, Resolution resolution, Ports ports) {
    this.body = body;
    this.ports = ports;
    space = body.space(resolution);
    integrals = new ElementIntegrals(space);
    kept = new AtomicReferenceArray<>(body.mesh.elementCount());
    for (int n = 0; n <= 2; n++) {
      tractions.add(new Tractions(body, space, ports, new FourierHarmonic(n)));
    }
  }

  Tractions tractions(int n) {
    return tractions.get(Math.min(n, 2));
  }

  /** Condenses a harmonic, and adds the body's share to the flexibility of the ports. */
  Condensation condense(int n, IntPredicate wanted, double[][] flexibility) {
    double[][] own = new double[ports.count()][ports.count()];
    Condensation condensed =
        new Condensation(
            body.tree, new Equations(new FourierHarmonic(n)), tractions(n).shares, wanted, own);
    for (int i = 0; i < own.length; i++) {
      Dense.add(flexibility[i], 1 / body.youngsModulus, own[i]);
    }
    return condensed;
  }

  private double[] integrals(int element, int[] nodes, int functions) {
    double[] known = kept.get(element);
    if (known != null) {
      return known;
    }
    double[] fresh = integrals.of(element, nodes);
    int length = ElementIntegrals.offset(functions, 0);
    if (room.get() >= length && kept.compareAndSet(element, null, Arrays.copyOf(fresh, length))) {
      room.addAndGet(-length);
    }
    return fresh;
  }

  /**
   * Holds nothing but the axis and the rigid motions. The ports balance, so the pin carries
   * nothing.
   */
  private final class Equations implements ElementSystem {
    private final FourierHarmonic harmonic;
    private final boolean[] held = new boolean[FourierHarmonic.FIELDS * space.functionCount()];

    Equations(FourierHarmonic harmonic) {
      this.harmonic = harmonic;
      List<BoundarySide> boundary = body.mesh.boundary();
      for (BoundarySide side : boundary) {
        if (side.span().role() == Role.AXIS) {
          SideTrace trace = new SideTrace(space, side);
          for (int i = 0; i < trace.count(); i++) {
            hold(trace.function(i), harmonic::heldOnAxis);
          }
        }
      }
      BoundarySide first =
          boundary.stream()
              .filter(side -> side.span().role() == Role.FREE)
              .findFirst()
              .orElseThrow();
      hold(space.first(body.mesh.corner(first.element(), first.side() + 1)), harmonic::pinned);
    }

    private void hold(int function, IntPredicate fields) {
      for (int field = 0; field < FourierHarmonic.FIELDS; field++) {
        held[FourierHarmonic.FIELDS * function + field] = fields.test(field);
      }
    }

    @Override
    public int firstUnknown(int node) {
      return FourierHarmonic.FIELDS * space.first(node);
    }

    @Override
    public void stiffness(int element, int[] nodes, double[][] rows) {
      int functions = space.functionCount(nodes, nodes.length);
      double[] g = integrals(element, nodes, functions);
      for (int a = 0; a < functions; a++) {
        harmonic.stiffness(body.steel, g, picks, a, rows);
      }
    }

    @Override
    public double[] forces() {
      return new double[held.length];
    }

    @Override
    public boolean held(int unknown) {
      return held[unknown];
    }
  }
}
