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
 */
public record LoadCase(
    String name,
    String place,
    List<Force> forces,
    List<Gear> gears,
    @Nullable Double cycles,
    @Nullable Double speed,
    @Nullable Boolean rotating,
    @Nullable Double peakFactor) {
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

  /** The only duty of a shaft. */
  public static LoadCase of(List<Force> forces, List<Gear> gears) {
    return new LoadCase("", "", forces, gears, null, null, null, null);
  }
}
