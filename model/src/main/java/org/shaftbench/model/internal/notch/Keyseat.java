package org.shaftbench.model.internal.notch;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * One keyseat or two.
 *
 * @param radius at the bottom, if known
 * @param length along the axis, if known
 */
public record Keyseat(
    double diameter,
    @Nullable Double radius,
    @Nullable Double length,
    int count,
    Form form,
    double bore)
    implements ConnectionNotch {
  /** How the seat's ends are cut. */
  public enum Form {
    END_MILLED,
    SLED_RUNNER
  }

  /** Refuses dimensions that make no keyseat. */
  public Keyseat {
    NotchRules.section(diameter, bore);
    if (radius != null) {
      NotchRules.cornerRadius("radius", radius);
    }
    if (length != null) {
      Require.positive("length", Quantity.length(length));
    }
    if (count != 1 && count != 2) {
      throw new BadInput("count", "is {}, but the tables cover 1 or 2. Give one of them.", count);
    }
  }

  @Override
  public Keyseat withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    return new Keyseat(
        change.of("diameter", diameter),
        radius == null ? null : change.of("radius", radius),
        length == null ? null : change.of("length", length),
        count,
        form,
        newBore);
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.keyseat(this);
  }

  @Override
  public String name() {
    return "keyseat";
  }
}
