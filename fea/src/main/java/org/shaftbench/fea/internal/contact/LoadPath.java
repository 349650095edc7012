package org.shaftbench.fea.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.Dense;
import org.shaftbench.mesh.internal.outline.ContactSide;
import org.shaftbench.mesh.internal.outline.Seating;

/**
 * One solve at one resolution: assembly without friction, the loads in steps, then their cycle
 * until it repeats.
 */
final class LoadPath {
  private static final int MAX_CYCLES = 60;

  /** A cycle repeats the last if no peak stress moved by more than this share. */
  private static final double REPEATS = 5e-4;

  /** The same for any stress on the contour, against the largest. */
  private static final double REPEATS_ANYWHERE = 5e-3;

  /** Cycles go on, up to the last, while those to come may move a peak by more than this share. */
  private static final double STILL_TO_COME = 3e-3;

  /** The residual of the assembly, relative to the forces of the overlap. */
  private static final double ASSEMBLY_RESIDUAL = 1e-6;

  /**
   * The end of a path that settled.
   *
   * @param drift the relative change of the peaks that further cycles may bring; likewise of any
   *     stress, in MPa
   * @param ports by term, their sizes
   */
  record Settled(
      CycleReading reading,
      double drift,
      double stressDrift,
      Map<ContactField.State, double[][]> ports) {}

  /** The end of any path. */
  record End(ContactResult.Outcome outcome, List<SeatResult> seats, Optional<Settled> settled) {}

  private final CondensedBodies bodies;
  private final Seating seating;
  private final List<HubFit> fits;
  private final LoadCycle cycle;
  private final DoubleConsumer progress;
  private final Cores cores;
  private final ContactState state;
  private final double[][] min;
  private final double[][] max;
  private final double[][] none;
  private final double tolerance;
  private SeatRecord record;
  private boolean balanced = true;
  private int steps;

  LoadPath(
      CondensedBodies bodies,
      Seating seating,
      EndLoads endLoads,
      List<HubFit> fits,
      LoadCycle cycle,
      DoubleConsumer progress,
      Cores cores) {
    this.cores = cores;
    this.bodies = bodies;
    this.seating = seating;
    this.fits = fits;
    this.cycle = cycle;
    this.progress = progress;
    state = new ContactState(bodies, cores);
    record = new SeatRecord(bodies.ports, state);
    min = endLoads.loads(cycle.min());
    max = endLoads.loads(cycle.max());
    none = new double[max.length][max[0].length];
    double reach = Math.max(state.reach(min), state.reach(max));
    double range = cycle.steady() ? reach : Math.abs(state.reach(difference()));
    tolerance = bodies.resolution.residual() * Math.min(reach, range);
  }

  private double[][] difference() {
    double[][] change = EndLoads.between(none, max, 1);
    for (int term = 0; term < change.length; term++) {
      Dense.add(change[term], -1, min[term]);
    }
    return change;
  }

  End follow() {
    assemble();
    SeatRecord assembled = new SeatRecord(bodies.ports, state);
    if (balanced && slips(assembled)) {
      return new End(ContactResult.Outcome.SLIPS, seats(assembled, assembled), Optional.empty());
    }
    double[][] fitted = state.ports(none);
    ContourStress fit = new ContourStress(bodies, new double[][] {fitted[0]}, cores);
    ramp(none, max);
    CycleReading last = null;
    for (int count = 0; count < MAX_CYCLES && balanced; count++) {
      record = new SeatRecord(bodies.ports, state);
      double[][] atMin = cycle.steady() ? null : go(max, min);
      double[][] atMax = go(min, max);
      ContourStress high = new ContourStress(bodies, atMax, cores);
      CycleReading reading =
          new CycleReading(
              cycle, fit, atMin == null ? high : new ContourStress(bodies, atMin, cores), high);
      if (last != null && balanced) {
        double drift = reading.doubt(last);
        double stressDrift = reading.largestGap(last);
        // In a slow ratchet the changes fall as 1/n², so those to come add up to n times the last.
        int toCome = count + 2;
        boolean repeats =
            drift <= REPEATS && stressDrift <= REPEATS_ANYWHERE * reading.largestStress();
        if (repeats && (toCome * drift <= STILL_TO_COME || count == MAX_CYCLES - 1)) {
          Settled settled =
              new Settled(
                  reading,
                  toCome * drift,
                  toCome * stressDrift,
                  Map.of(
                      ContactField.State.ASSEMBLED,
                      fitted,
                      ContactField.State.MIN,
                      atMin == null ? atMax : atMin,
                      ContactField.State.MAX,
                      atMax));
          return new End(
              ContactResult.Outcome.SETTLED, seats(record, assembled), Optional.of(settled));
        }
      }
      last = reading;
    }
    return new End(ContactResult.Outcome.UNSETTLED, seats(assembled, assembled), Optional.empty());
  }

  /**
   * Shrinks the hubs on, sets each face at its gap from the nearest point of the strained hub, and
   * lets friction act.
   */
  private void assemble() {
    Ports ports = bodies.ports;
    double overlaps = 0;
    for (int point = 0; point < ports.points; point++) {
      double overlap = fits.get(ports.side(point).hub()).interference() / 2;
      state.setLaw(point, ports.side(point).onSeat() ? overlap : Double.NEGATIVE_INFINITY, 0);
      overlaps = Math.hypot(overlaps, overlap / bodies.scale[point]);
    }
    balanced = state.step(none, ASSEMBLY_RESIDUAL * overlaps);
    for (int point = 0; point < ports.points; point++) {
      ContactSide side = ports.side(point);
      HubFit fit = fits.get(side.hub());
      state.setLaw(
          point,
          side.onSeat() ? fit.interference() / 2 : nearest(side) - side.gap(),
          fit.friction());
    }
  }

  /** The least normal displacement on the face that a side belongs to. */
  private double nearest(ContactSide side) {
    return Arrays.stream(bodies.ports.faces(side.hub()))
        .filter(point -> bodies.ports.side(point).direction().dot(side.direction()) > 0)
        .mapToDouble(point -> state.displacement(0, point))
        .min()
        .orElseThrow();
  }

  /**
   * Whether the fit alone fails to hold a hub's torque, with the axial force that no face takes.
   */
  private boolean slips(SeatRecord assembled) {
    Ports ports = bodies.ports;
    for (int hub = 0; hub < fits.size(); hub++) {
      double radius = ports.place(ports.seat(hub)[0]).r();
      for (LoadState loads : List.of(cycle.min(), cycle.max())) {
        Resultant load = loads.onHub(hub);
        boolean abuts =
            Arrays.stream(ports.faces(hub))
                .anyMatch(point -> ports.side(point).inward().x() * load.axial() > 0);
        if (Math.hypot(load.torque() / radius, abuts ? 0 : load.axial())
            > fits.get(hub).friction() * assembled.grip(hub)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Goes over to the other state, makes a turn in it if the loads turn, and gives the ports there.
   */
  private double[][] go(double[][] from, double[][] to) {
    if (!cycle.steady()) {
      ramp(from, to);
    }
    for (int j = 1; j <= state.angles && cycle.turns(); j++) {
      if (j > 1 || (cycle.steady() && steps > state.angles)) {
        state.repeatChange(1);
      }
      step(EndLoads.turned(to, 2 * Math.PI * j / state.angles));
    }
    return state.ports(to);
  }

  private void ramp(double[][] from, double[][] to) {
    int count = bodies.resolution.steps();
    for (int i = 1; i <= count; i++) {
      if (i > 1) {
        state.repeatChange(0);
      }
      step(EndLoads.between(from, to, (double) i / count));
    }
  }

  private void step(double[][] loads) {
    balanced = balanced && state.step(loads, tolerance);
    record.note();
    steps++;
    // The number of cycles is not known beforehand; most solves end within three.
    progress.accept(-Math.expm1(-steps / (1.5 * state.angles)));
  }

  private List<SeatResult> seats(SeatRecord loaded, SeatRecord assembled) {
    return IntStream.range(0, fits.size())
        .mapToObj(hub -> loaded.result(hub, fits.get(hub), assembled, seating))
        .toList();
  }
}
