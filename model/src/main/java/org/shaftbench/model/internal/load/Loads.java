package org.shaftbench.model.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * The loads on a section, as the case gives them; one that it leaves out is {@link LoadRange#ZERO}.
 *
 * @param rotating whether the largest bending moment is fully reversed; if absent, a bare one is
 * @param peakFactor scales the largest loads for the static checks
 * @param countedTurning whether the bending was counted at a point of a turning shaft, and so is
 *     not to be reversed again
 */
public record Loads(
    LoadRange axial,
    LoadRange bending,
    LoadRange torque,
    @Nullable Boolean rotating,
    @Nullable Double peakFactor,
    boolean countedTurning)
    implements Duty {
  /** Loads that were not counted from a history. */
  public Loads(
      LoadRange axial,
      LoadRange bending,
      LoadRange torque,
      @Nullable Boolean rotating,
      @Nullable Double peakFactor) {
    this(axial, bending, torque, rotating, peakFactor, false);
  }

  /** Refuses a peak under the largest load. */
  public Loads {
    if (peakFactor != null) {
      Require.within("peakFactor", Dimension.NUMBER.of(peakFactor), 1, 100);
    }
  }

  /** A rotating shaft under a bending moment and a steady torque, in N·mm. */
  public static Loads of(double bending, double torque) {
    return new Loads(LoadRange.ZERO, LoadRange.of(bending), LoadRange.of(torque), null, null);
  }

  /** One load as it was given. */
  public LoadRange get(Load load) {
    return switch (load) {
      case AXIAL -> axial;
      case BENDING -> bending;
      case TORSION -> torque;
    };
  }

  /** Whether the bending moment is reversed at each turn. */
  public boolean rotates() {
    return rotating != null ? rotating : bending.bare();
  }

  /** Whether the bending reaches every point round the shaft. */
  public boolean turns() {
    return countedTurning || rotates();
  }

  /** One load as a fibre of the section feels it: bending is fully reversed if the shaft turns. */
  public LoadRange felt(Load load) {
    return load == Load.BENDING && rotates()
        ? new LoadRange(-bending.largest(), bending.largest(), false)
        : get(load);
  }

  @Override
  public List<Loads> allLoads() {
    return List.of(this);
  }

  @Override
  public Loads times(double factor) {
    return new Loads(
        axial.times(factor),
        bending.times(factor),
        torque.times(factor),
        rotating,
        peakFactor,
        countedTurning);
  }

  @Override
  public <R> R accept(DutyVisitor<R> visitor) {
    return visitor.loads(this);
  }
}
