package org.shaftbench.fea.internal.contact;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The shaft's stress over a settled cycle. The factors refer to the loads at the station, and are
 * empty without such a load.
 *
 * @param ktBending half the range of the meridional stress round the shaft, at its largest on the
 *     fillet, over the nominal stress. For a standing moment that varies, both are those of the
 *     change.
 * @param ktTorsion the fillet's largest shear, averaged round the shaft, over the nominal shear
 * @param error the estimated relative error of both and of the pressures. For a load whose peak
 *     stress is under a tenth of another's, it is relative to that tenth.
 * @param stressError the estimated error of any amplitude or mean in the contour, in MPa
 * @param peak where bending peaks on the fillet; without bending, where the largest other load does
 * @param peakAtEdge whether the stress still rises where the reading stops short of a hub's edge.
 *     The factor then depends on that margin, and fretting is the greater danger.
 * @param contour the watched surface in the order of the region's loop, without the seats and their
 *     edges
 * @param samples the same surface, with a factor for each load
 */
public record SeatedStress(
    OptionalDouble ktBending,
    OptionalDouble ktTorsion,
    double error,
    double stressError,
    ContourPoint peak,
    boolean peakAtEdge,
    List<ContourPoint> contour,
    List<SeatedSample> samples) {
  /** The meridional stress that the fit leaves at the peak, in MPa. */
  public double assemblyStress() {
    return peak.assembly().along();
  }
}
