package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.fea.internal.linear.Condensation;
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

  final Resolution resolution;
  final Ports ports;

  /** The root of the flexibility of each port's spring. */
  final double[] scale;

  /** By harmonic. */
  final List<SpringResponse> responses;

  final ContourProbes probes;
  private final List<Condensation> shaft;

  /** The flexibility and the hubs' rigid work in harmonics 0 and 1. */
  private final List<double[][]> flexibilities = new ArrayList<>();

  private final List<List<double[]>> rigidWork = new ArrayList<>();

  /** The first body is the shaft. */
  CondensedBodies(
      List<TurnedBody> bodies,
      Seating seating,
      Contour contour,
      Resolution resolution,
      DoubleConsumer progress) {
    this.resolution = resolution;
    ports = new Ports(seating.sides(), resolution.points(), bodies.size() - 1);
    List<BodyEquations> equations =
        bodies.stream().map(body -> new BodyEquations(body, resolution, ports)).toList();
    List<BodyEquations> hubs = equations.subList(1, equations.size());
    probes = new ContourProbes(contour, equations.get(0).space, bodies.get(0).steel);
    scale = new double[ports.contacts()];
    int highest = resolution.harmonics();
    Condensation[] condensed = new Condensation[highest + 1];
    SpringResponse[] sprung = new SpringResponse[highest + 1];
    // Harmonic 2 comes first: it has no rigid motion, so it can size the springs.
    for (int turn = 0; turn <= highest; turn++) {
      int n = turn == 0 ? 2 : turn <= 2 ? turn - 1 : turn;
      double[][] flexibility = new double[ports.count()][ports.count()];
      condensed[n] = equations.get(0).condense(n, contour::reads, flexibility);
      List<double[]> work = new ArrayList<>();
      for (BodyEquations hub : hubs) {
        hub.condense(n, element -> false, flexibility);
        work.addAll(n < 2 ? List.of(hub.tractions(n).rigidWork) : List.of());
      }
      if (n == 2) {
        sizeSprings(flexibility);
      } else if (n < 2) {
        flexibilities.add(flexibility);
        rigidWork.add(work);
      }
      sprung[n] = new SpringResponse(flexibility, work, scale, port -> 1);
      progress.accept((turn + 1.0) / (highest + 1));
    }
    shaft = List.of(condensed);
    responses = List.of(sprung);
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
  double[][] solve(double[][] sizes) {
    double[][] solution = new double[sizes.length][];
    Arrays.setAll(solution, term -> shaft.get(Circle.harmonic(term)).solve(sizes[term]));
    return solution;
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
        int n = Circle.harmonic(term);
        SpringResponse response =
            new SpringResponse(flexibilities.get(n), rigidWork.get(n), scale, springs);
        Dense.combine(response.toLoad, loads[term], ports.loads(), forces);
      }
      sizes[term] = ports(forces, loads[term]);
    }
    return sizes;
  }

  /** About the memory that this holds. */
  long bytes() {
    long matrices =
        (long) Double.BYTES
            * ports.count()
            * ports.count()
            * (responses.size() + flexibilities.size());
    return matrices + shaft.stream().mapToLong(Condensation::bytes).sum();
  }
}
