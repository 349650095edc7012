package org.shaftbench.model.internal.notch;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * One keyseat or two.
 *
 * @param radius at the bottom, if known
 * @param length along the axis from end to end, if known
 */
public record Keyseat(
    double diameter,
    @Nullable Double radius,
    @Nullable Double length,
    int count,
    Form form,
    double bore,
    Cut cut)
    implements ConnectionNotch {
  /** How the seat's ends are cut. */
  public enum Form {
    END_MILLED,
    SLED_RUNNER
  }

  /**
   * The dimensions that only a 3D model needs, where they are known.
   *
   * @param depth from the round surface to the floor, at the middle of the width
   * @param cutterRadius that of a sled runner's run-outs
   */
  public record Cut(
      @Nullable Double width, @Nullable Double depth, @Nullable Double cutterRadius) {}

  /** A keyseat for the standard key. */
  public Keyseat(
      double diameter,
      @Nullable Double radius,
      @Nullable Double length,
      int count,
      Form form,
      double bore) {
    this(diameter, radius, length, count, form, bore, new Cut(null, null, null));
  }

  /** Refuses dimensions that make no keyseat. */
  public Keyseat {
    NotchRules.section(diameter, bore);
    if (radius != null) {
      NotchRules.cornerRadius("radius", radius);
    }
    requireUnder("length", length, Double.POSITIVE_INFINITY, "");
    requireUnder("width", cut.width, diameter, "the shaft's diameter");
    requireUnder("depth", cut.depth, diameter / 2, "the shaft's radius");
    requireUnder("cutterRadius", cut.cutterRadius, Double.POSITIVE_INFINITY, "");
    if (cut.depth != null && bore >= diameter - 2 * cut.depth) {
      throw new BadInput(
          "depth",
          "is {}, so the keyseat breaks into the bore of {}. Give a shallower seat or a smaller bore.",
          Quantity.length(cut.depth),
          Quantity.length(bore));
    }
    if (cut.cutterRadius != null && form != Form.SLED_RUNNER) {
      throw new BadInput("cutterRadius", "is for a sled runner. Leave it out, or change the form.");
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
        newBore,
        new Cut(
            cut.width == null ? null : change.of("width", cut.width),
            cut.depth == null ? null : change.of("depth", cut.depth),
            cut.cutterRadius == null ? null : change.of("cutterRadius", cut.cutterRadius)));
  }

  @Override
  public <R> R accept(ConnectionVisitor<R> visitor) {
    return visitor.keyseat(this);
  }

  @Override
  public String name() {
    return "keyseat";
  }

  private static void requireUnder(String key, @Nullable Double value, double limit, String what) {
    if (value != null) {
      Require.positive(key, Quantity.length(value));
      if (value >= limit) {
        throw new BadInput(
            key,
            "is {}, but must be under {}, {}. Check the value and its unit.",
            Quantity.length(value),
            what,
            Quantity.length(limit));
      }
    }
  }

  @Override
  public boolean takesTorque() {
    return true;
  }
}
