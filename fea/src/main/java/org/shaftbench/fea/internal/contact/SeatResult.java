package org.shaftbench.fea.internal.contact;

import java.util.List;

/**
 * What happens between one hub and the shaft, in N, mm and MPa. All but the first figure cover the
 * last cycle of the loads.
 *
 * @param pressure after assembly, at the middle of the seat
 * @param holdingTorque what friction on the seat holds, in N·mm: the least after assembly and in
 *     the cycle
 * @param slipRange the range of the axial slip at the edge nearest the watched fillet
 * @param opens whether the hub lifts off its seat anywhere
 * @param creeps whether no part of the seat sticks throughout, so that the hub may wander
 * @param touchesFace whether the hub bears on a face of the shaft
 * @param along the seat from left to right
 */
public record SeatResult(
    double pressure,
    double holdingTorque,
    double slipRange,
    boolean opens,
    boolean creeps,
    boolean touchesFace,
    List<Station> along) {
  /**
   * One ring of the seat. The pressure at an edge has no bound, so the last values depend on the
   * mesh.
   *
   * @param pressure after assembly
   * @param axialSlip the range of the slip along the shaft; likewise round it
   */
  public record Station(
      double x,
      double pressure,
      double minPressure,
      double maxPressure,
      double axialSlip,
      double hoopSlip) {}

  /** The same for a part so many times as large, under the same stresses. */
  public SeatResult scaled(double factor) {
    return new SeatResult(
        pressure,
        holdingTorque * factor * factor * factor,
        slipRange * factor,
        opens,
        creeps,
        touchesFace,
        along.stream()
            .map(
                at ->
                    new Station(
                        at.x * factor,
                        at.pressure,
                        at.minPressure,
                        at.maxPressure,
                        at.axialSlip * factor,
                        at.hoopSlip * factor))
            .toList());
  }
}
