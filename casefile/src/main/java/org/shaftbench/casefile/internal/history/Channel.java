package org.shaftbench.casefile.internal.history;

import java.util.List;
import org.shaftbench.model.internal.Dimension;

/** What a history's columns may hold, with the names by which each is found. */
public enum Channel {
  TIME(
      Dimension.NUMBER, "time t timestamp datetime date/time elapsed elapsedTime seconds zeit", ""),
  BENDING_Y(
      Dimension.MOMENT,
      "bendingY My bending bendingMoment moment Mb",
      "LSSTipMys LSSGagMys LSSTipMya LSSGagMya"),
  BENDING_Z(Dimension.MOMENT, "bendingZ Mz", "LSSTipMzs LSSGagMzs LSSTipMza LSSGagMza"),
  TORQUE(
      Dimension.MOMENT,
      "torque torsion Mt Mx",
      "RotTorq LSShftTq LSShftMxa LSShftMxs LSSGagMxa LSSGagMxs"),
  AXIAL(
      Dimension.FORCE,
      "axial axialForce thrust Fx",
      "RotThrust LSShftFxa LSShftFxs LSSGagFxa LSSGagFxs"),
  SPEED(
      Dimension.SPEED,
      "speed rpm",
      "RotSpeed LSSTipVxa LSSTipVxs LSSTipV LSSGagVxa LSSGagVxs LSSGagV"),
  ANGLE(
      Dimension.ANGLE, "angle", "Azimuth LSSTipPxa LSSTipPxs LSSTipP LSSGagPxa LSSGagPxs LSSGagP");

  /** The loads among them. */
  public static final List<Channel> LOADS = List.of(BENDING_Y, BENDING_Z, TORQUE, AXIAL);

  private final Dimension dimension;
  private final String words;
  private final String openFast;

  Channel(Dimension dimension, String words, String openFast) {
    this.dimension = dimension;
    this.words = words;
    this.openFast = openFast;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Its key under {@code columns}. */
  public String key() {
    return words().get(0);
  }

  List<String> words() {
    return List.of(words.split(" ", -1));
  }

  /** OpenFAST's channels of the low-speed shaft, the best first. */
  List<String> openFast() {
    return openFast.isEmpty() ? List.of() : List.of(openFast.split(" ", -1));
  }
}
