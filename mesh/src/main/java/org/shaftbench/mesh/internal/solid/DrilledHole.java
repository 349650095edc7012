package org.shaftbench.mesh.internal.solid;

import java.util.function.DoubleUnaryOperator;
import org.shaftbench.model.internal.Section;

/** A hole with sharp edges, across the whole shaft and through its axis. */
public record DrilledHole(Section section, double holeDiameter) implements SolidNotch {
  /** Refuses what cannot be meshed. */
  public DrilledHole {
    SolidRange.section(section);
    double diameter = section.diameter();
    double largest = Math.min(0.6 * diameter, section.bore() > 0 ? 0.9 * section.bore() : diameter);
    SolidRange.within(
        "holeDiameter",
        holeDiameter,
        0.005 * diameter,
        largest,
        "0.005 to 0.6 diameters, and at most 0.9 of a bore");
  }

  @Override
  public HexMesh mesh() {
    return new HoleMesher(this).mesh();
  }

  @Override
  public boolean runsOut() {
    return false;
  }

  @Override
  public DrilledHole withLengths(DoubleUnaryOperator change) {
    return new DrilledHole(
        new Section(change.applyAsDouble(section.diameter()), change.applyAsDouble(section.bore())),
        change.applyAsDouble(holeDiameter));
  }
}
