package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/** A hole drilled across the shaft, through its axis. */
public record CrossHole(double diameter, double holeDiameter, double bore)
    implements ConnectionNotch {
  /** Refuses a hole that cuts the shaft in two. */
  public CrossHole {
    NotchRules.section(diameter, bore);
    Require.positive("holeDiameter", length(holeDiameter));
    if (holeDiameter >= diameter) {
      throw new BadInput(
          "holeDiameter",
          "is {}, but must be under the shaft's diameter, {}. Give a smaller hole.",
          length(holeDiameter),
          length(diameter));
    }
  }

  @Override
  public CrossHole withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new CrossHole(
        change.of("diameter", diameter), change.of("holeDiameter", holeDiameter), newBore);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.crossHole(this);
  }

  @Override
  public String name() {
    return "cross hole";
  }
}
