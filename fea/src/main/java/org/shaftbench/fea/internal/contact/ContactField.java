package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Condensation;
import org.shaftbench.fea.internal.physics.FourierHarmonic;
import org.shaftbench.fea.internal.physics.Probe;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.triangle.Mesh;

/**
 * The stress everywhere in the shaft and its hubs, in MPa. TurnedBody 0 is the shaft, and the hubs
 * follow. Safe for many threads.
 */
public final class ContactField {
  /** The times at which the field is known. Turning loads then point as they were given. */
  public enum State {
    ASSEMBLED,
    MIN,
    MAX
  }

  private final List<TurnedBody> bodies;
  private final List<Space> spaces = new ArrayList<>();

  /** By body and term. */
  private final Map<State, double[][][]> solutions = new EnumMap<>(State.class);

  ContactField(
      List<TurnedBody> bodies, Resolution resolution, Ports ports, Map<State, double[][]> sizes) {
    this.bodies = bodies;
    int terms = Circle.terms(resolution.harmonics());
    sizes.keySet().forEach(state -> solutions.put(state, new double[bodies.size()][terms][]));
    for (int body = 0; body < bodies.size(); body++) {
      BodyEquations equations = new BodyEquations(bodies.get(body), resolution, ports);
      spaces.add(equations.space);
      for (int n = 0; n <= resolution.harmonics(); n++) {
        Condensation condensed =
            equations.condense(n, element -> true, new double[ports.count()][ports.count()]);
        for (int term = Math.max(0, 2 * n - 1); term <= 2 * n; term++) {
          for (State state : State.values()) {
            solution(state)[body][term] =
                condensed.solve(Objects.requireNonNull(sizes.get(state))[term]);
          }
        }
      }
    }
  }

  /** The mesh of each body; the shaft's has the plain cylinders at both ends. */
  public List<Mesh> meshes() {
    return bodies.stream().map(body -> body.mesh).toList();
  }

  /**
   * The stress round the ring through a place, by the angle from y towards z in radians. At a hub's
   * edge it has no bound.
   */
  public DoubleFunction<Stress> around(State state, int body, Mesh.Place place) {
    double[][] solution = solution(state)[body];
    Probe probe = Probe.inside(spaces.get(body), place);
    Stress[] terms = new Stress[solution.length];
    Arrays.setAll(
        terms,
        term ->
            new FourierHarmonic(Circle.harmonic(term))
                .stress(bodies.get(body).steel, probe, solution[term]));
    return angle -> {
      double[] normal = Circle.waves(terms.length, angle, false);
      double[] hoop = Circle.waves(terms.length, angle, true);
      Stress sum = Stress.ZERO;
      for (int term = 0; term < terms.length; term++) {
        sum = sum.plus(terms[term].bendingAt(normal[term], hoop[term]), 1);
      }
      return sum;
    };
  }

  private double[][][] solution(State state) {
    return Objects.requireNonNull(solutions.get(state));
  }
}
