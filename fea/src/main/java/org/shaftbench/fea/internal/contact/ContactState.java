package org.shaftbench.fea.internal.contact;

import java.util.Arrays;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.Dense;

/**
 * The contact of one solve, moved on a load step at a time by the splitting of Douglas and
 * Rachford: Coulomb's law holds point by point, elasticity harmonic by harmonic, and the iteration
 * ends when both give one force. Its variable is the relative displacement less the force, both
 * scaled, from which the law gives each of them. Arrays run by angle, then by port.
 */
final class ContactState {
  private static final int MAX_ITERATIONS = 3000;

  /**
   * After so many iterations in a step, the plain iteration takes turns with the accelerated one,
   * which can stall.
   */
  private static final int PATIENCE = 150;

  /** A plain step, in units of the difference of the forces; from 2 on it would not converge. */
  private static final double RELAXATION = 1.6;

  /** No step is asked to balance better than this share of all forces, which is near rounding. */
  private static final double FINEST = 1e-9;

  final int angles;
  private final CondensedBodies bodies;
  private final Cores cores;
  private final int points;
  private final int size;

  /** By point, the normal displacement at which the gap closes, and the friction; both scaled. */
  private final double[] closesAt;

  private final double[] friction;
  private final double[] trial;
  private final double[] force;

  /**
   * The relative displacement, and the variable, after the last step; and that step's change of it.
   */
  private final double[] moved;

  private final double[] lastTrial;
  private final double[] lastChange;
  private final double[] step;
  private final double[][] toTerms;
  private final double[][] toAngles;
  private final double[][] byAngle;
  private final double[][] byTerm;
  private final double[][] elastic;
  private final double[][] loaded;
  private final Anderson anderson;

  ContactState(CondensedBodies bodies, Cores cores) {
    this.cores = cores;
    this.bodies = bodies;
    angles = bodies.terms();
    points = bodies.ports.points;
    size = bodies.ports.contacts();
    closesAt = new double[points];
    friction = new double[points];
    trial = new double[angles * size];
    force = new double[trial.length];
    moved = new double[trial.length];
    lastTrial = new double[trial.length];
    lastChange = new double[trial.length];
    step = new double[trial.length];
    byAngle = new double[angles][size];
    byTerm = new double[angles][size];
    elastic = new double[angles][size];
    loaded = new double[3][size];
    toTerms = Circle.table(angles, angles, false);
    toAngles = new double[angles][angles];
    for (int term = 0; term < angles; term++) {
      for (int j = 0; j < angles; j++) {
        toAngles[j][term] = toTerms[term][j];
        toTerms[term][j] *= (term == 0 ? 1.0 : 2.0) / angles;
      }
    }
    anderson = new Anderson(trial.length);
  }

  /** Sets a point's law: by how much the bodies overlap there when unstrained, and the friction. */
  void setLaw(int point, double overlap, double coefficient) {
    closesAt[point] = overlap / bodies.scale[point];
    friction[point] = coefficient * bodies.scale[points + point] / bodies.scale[point];
  }

  /** The force on a port at an angle, per radian. */
  double force(int angle, int port) {
    return force[angle * size + port] / bodies.scale[port];
  }

  /** The shaft's displacement against the hub's. */
  double displacement(int angle, int port) {
    return moved[angle * size + port] * bodies.scale[port];
  }

  double gap(int angle, int point) {
    return (moved[angle * size + point] - closesAt[point]) * bodies.scale[point];
  }

  /** By term, the sizes of all ports under the loads of the last step. */
  double[][] ports(double[][] loads) {
    double[][] sizes = new double[angles][];
    Arrays.setAll(
        sizes,
        term -> bodies.ports(elastic[term], term < loads.length ? loads[term] : new double[0]));
    return sizes;
  }

  /** The size of the scaled forces that these loads alone would put on the springs. */
  double reach(double[][] loads) {
    apply(loads);
    return Math.sqrt(
        angles
            * (Dense.dot(loaded[0], loaded[0])
                + (Dense.dot(loaded[1], loaded[1]) + Dense.dot(loaded[2], loaded[2])) / 2));
  }

  /** Guesses that the next step changes things as the last did, so many angles further on. */
  void repeatChange(int turnedBy) {
    for (int j = 0; j < angles; j++) {
      int from = Math.floorMod(j - turnedBy, angles) * size;
      System.arraycopy(lastChange, from, step, j * size, size);
    }
    Dense.add(trial, 1, step);
  }

  /**
   * Finds the state under the next loads, to within a scaled force; false if there is none to be
   * found.
   */
  boolean step(double[][] loads, double tolerance) {
    apply(loads);
    anderson.forget();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Cores.stopIfInterrupted();
      for (int j = 0; j < angles; j++) {
        obeyLaw(j);
      }
      obeyElasticity();
      double square = Dense.dot(step, step);
      double floor = iteration % 8 == 0 ? FINEST * Math.sqrt(Dense.dot(force, force)) : 0;
      if (Math.sqrt(square) <= RELAXATION * Math.max(tolerance, floor)) {
        accept();
        return true;
      }
      if (iteration / PATIENCE % 2 == 1) {
        anderson.forget();
      }
      anderson.advance(trial, step, square);
    }
    return false;
  }

  private void apply(double[][] loads) {
    for (int term = 0; term < loaded.length; term++) {
      Dense.combine(
          bodies.responses.get(Circle.harmonic(term)).toLoad,
          loads[term],
          loads[term].length,
          loaded[term]);
    }
  }

  /** The forces at one angle by Coulomb's law, and the offsets that would give springs the same. */
  private void obeyLaw(int angle) {
    double[] offset = byAngle[angle];
    for (int i = 0; i < points; i++) {
      int normal = angle * size + i;
      int along = normal + points;
      int hoop = along + points;
      double overlap = closesAt[i] - trial[normal];
      double pressure = overlap > 0 ? overlap : 0;
      double a = moved[along] - trial[along];
      double b = moved[hoop] - trial[hoop];
      double limit = friction[i] * pressure;
      double square = a * a + b * b;
      double held = square > limit * limit ? limit / Math.sqrt(square) : 1;
      force[normal] = pressure;
      force[along] = held * a;
      force[hoop] = held * b;
      offset[i] = trial[normal] + 2 * pressure;
      offset[i + points] = trial[along] + 2 * held * a;
      offset[i + 2 * points] = trial[hoop] + 2 * held * b;
    }
  }

  /** The forces that the bodies give under those offsets, and the step towards them. */
  private void obeyElasticity() {
    int harmonics = bodies.responses.size();
    // A harmonic is too little work for a task of its own.
    cores.forEach(
        2,
        half -> {
          for (int harmonic = half; harmonic < harmonics; harmonic += 2) {
            respond(harmonic);
          }
        });
    for (int j = 0; j < angles; j++) {
      Dense.combine(byTerm, toAngles[j], angles, byAngle[j]);
      stepTowards(byAngle[j], j * size);
    }
  }

  /** The forces in one harmonic's terms, from the offsets by angle. */
  private void respond(int harmonic) {
    int first = Math.max(0, 2 * harmonic - 1);
    for (int term = first; term <= 2 * harmonic; term++) {
      Dense.combine(byAngle, toTerms[term], angles, byTerm[term]);
    }
    turnHoop(harmonic, 1);
    for (int term = first; term <= 2 * harmonic; term++) {
      Dense.combine(bodies.responses.get(harmonic).toOffset, byTerm[term], size, elastic[term]);
      if (term < loaded.length) {
        Dense.add(elastic[term], 1, loaded[term]);
      }
      System.arraycopy(elastic[term], 0, byTerm[term], 0, size);
    }
    turnHoop(harmonic, -1);
  }

  private void stepTowards(double[] forces, int first) {
    for (int i = 0; i < size; i++) {
      step[first + i] = RELAXATION * (force[first + i] - forces[i]);
    }
  }

  /**
   * Turns the hoop ports' factors of cos nθ and sin nθ into the terms of {@link Circle}, or back.
   */
  private void turnHoop(int harmonic, int sense) {
    if (harmonic == 0) {
      return;
    }
    double[] first = byTerm[2 * harmonic - 1];
    double[] second = byTerm[2 * harmonic];
    for (int i = 2 * points; i < size; i++) {
      double old = first[i];
      first[i] = sense * second[i];
      second[i] = -sense * old;
    }
  }

  private void accept() {
    for (int i = 0; i < trial.length; i++) {
      moved[i] = trial[i] + force[i];
      lastChange[i] = trial[i] - lastTrial[i];
      lastTrial[i] = trial[i];
    }
  }
}
