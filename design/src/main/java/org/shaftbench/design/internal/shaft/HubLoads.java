package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.analytic.internal.beam.Lateral;
import org.shaftbench.design.internal.hub.PlacedHub;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.Resultant;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Side;

/** What the beam says that an FE model with hubs carries, in the model's own axes. */
final class HubLoads {
  private final double origin;
  private final boolean mirrored;
  private final double station;
  private final List<PlacedHub> hubs;

  /** The model's x = 0 lies at the shaft's origin, and its x may run to the left. */
  HubLoads(double origin, boolean mirrored, double station, List<PlacedHub> hubs) {
    this.origin = origin;
    this.mirrored = mirrored;
    this.station = station;
    this.hubs = hubs;
  }

  /** The largest torque, with its peak factor, that enters between two positions of the shaft. */
  static double entering(DutyResult duty, double from, double to) {
    Grid grid = duty.diagrams().grid();
    LoadRange left = duty.diagrams().torque(grid.point(from, Side.LEFT));
    LoadRange right = duty.diagrams().torque(grid.point(to, Side.RIGHT));
    double torque =
        Math.max(
            Math.abs(end(left, true) - end(right, true)),
            Math.abs(end(left, false) - end(right, false)));
    return torque * Objects.requireNonNullElse(duty.duty().peakFactor(), 1.0);
  }

  /**
   * The transverse loads are those that bend the station most. The torques and axial forces are all
   * at their largest together, and all at their least.
   */
  LoadCycle cycle(DutyResult duty) {
    int point = duty.diagrams().grid().point(inShaft(station), Side.LEFT);
    BiFunction<Bend, Integer, Lateral> bent = duty.diagrams().whereMomentPeaks(point);
    LoadState largest = state(duty, bent, true);
    LoadState least = state(duty, bent, false);
    if (duty.rotating()) {
      return new LoadCycle(LoadCycle.Bending.TURNING, least, largest);
    }
    LoadRange moment = duty.diagrams().standingMoment(point);
    double share = moment.max() > 0 ? moment.min() / moment.max() : 1;
    return new LoadCycle(
        LoadCycle.Bending.STANDING, least.times(new PerLoad<>(1.0, share, 1.0)), largest);
  }

  /** All that acts within a hub's length enters through it, but for a torque that a key takes. */
  private LoadState state(
      DutyResult duty, BiFunction<Bend, Integer, Lateral> bent, boolean largest) {
    Grid grid = duty.diagrams().grid();
    double node = grid.x(grid.node(inShaft(station)));
    Resultant section =
        section(duty, bent, largest, station, (node < inShaft(station)) != mirrored, station);
    List<Resultant> onHubs = new ArrayList<>();
    for (PlacedHub hub : hubs) {
      double from = hub.from();
      double to = from + hub.hub().length();
      double middle = (from + to) / 2;
      Resultant before = section(duty, bent, largest, from, false, middle);
      Resultant after = section(duty, bent, largest, to, true, middle);
      double torque = Objects.requireNonNull(hub.entering()) > 0 ? 1 : 0;
      onHubs.add(before.plus(after, -1).times(new PerLoad<>(1.0, 1.0, torque)));
      if (station >= from && station <= to) {
        section = (middle < station ? after : before).about(station - middle);
      }
    }
    return new LoadState(section, onHubs);
  }

  /**
   * What lies beyond an x of the model exerts on what lies before it, with its moment about another
   * x.
   */
  private Resultant section(
      DutyResult duty,
      BiFunction<Bend, Integer, Lateral> bent,
      boolean largest,
      double x,
      boolean beyond,
      double about) {
    Diagrams diagrams = duty.diagrams();
    int point = diagrams.grid().point(inShaft(x), beyond != mirrored ? Side.RIGHT : Side.LEFT);
    Lateral shear = bent.apply(Bend.SHEAR, point);
    Lateral moment = bent.apply(Bend.MOMENT, point);
    // A mirrored model is the shaft turned end for end about y, so each part takes the other's
    // place.
    double turned = mirrored ? -1 : 1;
    return new Resultant(
            end(diagrams.axial(point), largest),
            -turned * shear.y(),
            -shear.z(),
            -end(diagrams.torque(point), largest),
            -turned * moment.z(),
            moment.y())
        .about(about - turned * (diagrams.grid().position(point) - origin));
  }

  private double inShaft(double x) {
    return origin + (mirrored ? -x : x);
  }

  /** The end of a range that lies further from 0, or the other. */
  private static double end(LoadRange range, boolean further) {
    return (range.mean() >= 0) == further ? range.max() : range.min();
  }
}
