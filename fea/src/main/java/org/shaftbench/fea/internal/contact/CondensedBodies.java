package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.fea.internal.linear.Condensation;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.Dense;
import org.shaftbench.mesh.internal.outline.Seating;

/** The shaft and its hubs at one resolution, condensed onto their ports. Immutable. */
final class CondensedBodies {
  /**
   * A spring of the iteration is so many times as flexible as its point alone; tuned for the fewest
   * iterations.
   */
  private static final double SOFTNESS = 12;

  /** The scaled flexibility of a spring that stands for no spring at all. */
  private static final double FREE = 1e10;

  /**
   * So many harmonics are condensed before the springs are sized: an even number, for two cores.
   */
  private static final int FIRST = 4;

  /** One harmonic, with the ports' work on the hubs' rigid motions. */
  private static final class Condensed {
    final Condensation shaft;
    final double[][] flexibility;
    final List<double[]> rigidWork;

    Condensed(Condensation shaft, double[][] flexibility, List<double[]> rigidWork) {
      this.shaft = shaft;
      this.flexibility = flexibility;
      this.rigidWork = rigidWork;
    }

    SpringResponse response(double[] scale, IntToDoubleFunction springs) {
      return new SpringResponse(flexibility, rigidWork, scale, springs);
    }
  }

  final Resolution resolution;
  final Ports ports;

  /** The root of the flexibility of each port's spring. */
  final double[] scale;

  /** By harmonic. */
  final List<SpringResponse> responses;

  final ContourProbes probes;
  private final List<Condensation> shaft;

  /** Harmonics 0 and 1. */
  private final List<Condensed> lowest;

  /** The first body is the shaft. */
  CondensedBodies(
      List<TurnedBody> bodies,
      Seating seating,
      Contour contour,
      Resolution resolution,
      DoubleConsumer progress,
      Cores cores) {
    this.resolution = resolution;
    ports = new Ports(seating.sides(), resolution.points(), bodies.size() - 1);
    List<BodyEquations> equations =
        cores.map(bodies.size(), body -> new BodyEquations(bodies.get(body), resolution, ports));
    probes = new ContourProbes(contour, equations.get(0).space, bodies.get(0).steel);
    scale = new double[ports.contacts()];
    int harmonics = resolution.harmonics() + 1;
    // Harmonic 2 has no rigid motion, so it can size the springs. The others need those, and let go
    // of their flexibility as soon as they have them.
    List<Condensed> first = cores.map(FIRST, n -> condense(equations, contour, n));
    sizeSprings(first.get(2).flexibility);
    lowest = List.copyOf(first.subList(0, 2));
    Condensation[] condensed = new Condensation[harmonics];
    AtomicInteger done = new AtomicInteger();
    responses =
        cores.map(
            harmonics,
            n -> {
              Condensed own = n < FIRST ? first.get(n) : condense(equations, contour, n);
              condensed[n] = own.shaft;
              SpringResponse response = own.response(scale, port -> 1);
              synchronized (done) {
                progress.accept((double) done.incrementAndGet() / harmonics);
              }
              return response;
            });
    shaft = List.of(condensed);
  }

  private Condensed condense(List<BodyEquations> equations, Contour contour, int n) {
    double[][] flexibility = new double[ports.count()][ports.count()];
    Condensation ofShaft = equations.get(0).condense(n, contour::reads, flexibility);
    List<double[]> work = new ArrayList<>();
    for (BodyEquations hub : equations.subList(1, equations.size())) {
      hub.condense(n, element -> false, flexibility);
      work.addAll(n < 2 ? List.of(hub.tractions(n).rigidWork) : List.of());
    }
    return new Condensed(ofShaft, flexibility, work);
  }

  /** Both directions of slip get one spring, so that Coulomb's circle stays a circle. */
  private void sizeSprings(double[][] flexibility) {
    double[][] stiffness = new double[scale.length][];
    Arrays.setAll(stiffness, i -> Arrays.copyOf(flexibility[i], scale.length));
    Dense.invert(stiffness);
    for (int point = 0; point < ports.points; point++) {
      int normal = ports.contact(Ports.NORMAL, point);
      int along = ports.contact(Ports.ALONG, point);
      int hoop = ports.contact(Ports.HOOP, point);
      scale[normal] = Math.sqrt(SOFTNESS / stiffness[normal][normal]);
      scale[along] =
          Math.sqrt(SOFTNESS / Math.sqrt(stiffness[along][along] * stiffness[hoop][hoop]));
      scale[hoop] = scale[along];
    }
  }

  int terms() {
    return Circle.terms(resolution.harmonics());
  }

  /** The sizes of all ports in one term, from its scaled forces of contact and its loads. */
  double[] ports(double[] forces, double[] loads) {
    double[] all = new double[ports.count()];
    for (int i = 0; i < scale.length; i++) {
      all[i] = forces[i] / scale[i];
    }
    System.arraycopy(loads, 0, all, scale.length, loads.length);
    return all;
  }

  /** By term, the shaft's solution along the contour under these ports. */
  double[][] solve(double[][] sizes, Cores cores) {
    return cores
        .map(sizes.length, term -> shaft.get(Circle.harmonic(term)).solve(sizes[term]))
        .toArray(new double[0][]);
  }

  /**
   * The ports of the first three terms, if the seats never open, and either stick or slide freely.
   */
  double[][] tied(double[][] loads, boolean sticks) {
    IntToDoubleFunction springs =
        port ->
            ports.side(port % ports.points).onSeat() && (sticks || port < ports.points) ? 0 : FREE;
    double[][] sizes = new double[loads.length][];
    for (int term = 0; term < loads.length; term++) {
      double[] forces = new double[scale.length];
      if (Dense.dot(loads[term], loads[term]) > 0) {
        SpringResponse response = lowest.get(Circle.harmonic(term)).response(scale, springs);
        Dense.combine(response.toLoad, loads[term], ports.loads(), forces);
      }
      sizes[term] = ports(forces, loads[term]);
    }
    return sizes;
  }

  /** About the memory that this holds. */
  long bytes() {
    long matrices =
        (long) Double.BYTES * ports.count() * ports.count() * (responses.size() + lowest.size());
    return matrices + shaft.stream().mapToLong(Condensation::bytes).sum();
  }
}
