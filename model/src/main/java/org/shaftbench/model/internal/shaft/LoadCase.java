package org.shaftbench.model.internal.shaft;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * One duty of a shaft.
 *
 * @param name empty for the only duty of a shaft without {@code loadCases}
 * @param place its path under {@code shaft}; empty likewise
 * @param cycles how long it lasts; null if without end
 * @param speed in rpm, positive about +x
 * @param history the loads that follow a record; it then has no cycles of its own
 */
public record LoadCase(
    String name,
    String place,
    List<Force> forces,
    List<Gear> gears,
    @Nullable Double cycles,
    @Nullable Double speed,
    @Nullable Boolean rotating,
    @Nullable Double peakFactor,
    @Nullable RecordedLoads history) {
  /** One without a record. */
  public LoadCase(
      String name,
      String place,
      List<Force> forces,
      List<Gear> gears,
      @Nullable Double cycles,
      @Nullable Double speed,
      @Nullable Boolean rotating,
      @Nullable Double peakFactor) {
    this(name, place, forces, gears, cycles, speed, rotating, peakFactor, null);
  }

  /** Refuses a duration that is not positive, and a peak under the loads themselves. */
  public LoadCase {
    forces = List.copyOf(forces);
    gears = List.copyOf(gears);
    if (cycles != null) {
      Require.positive("cycles", Dimension.NUMBER.of(cycles));
    }
    if (peakFactor != null) {
      Require.within("peakFactor", Dimension.NUMBER.of(peakFactor), 1, 100);
    }
  }

  /** The same with loads that follow a record, in which this is the highest speed. */
  public LoadCase following(RecordedLoads record, @Nullable Double topSpeed) {
    return new LoadCase(
        name,
        place,
        forces,
        gears,
        null,
        topSpeed,
        record.source().signals().turning(),
        peakFactor,
        record);
  }

  /** Whether it has no duration, and so adds nothing to a damage sum. */
  public boolean endless() {
    return cycles == null && history == null;
  }
}
