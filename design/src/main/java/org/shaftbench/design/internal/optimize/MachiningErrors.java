package org.shaftbench.design.internal.optimize;

import static org.shaftbench.model.internal.Quantity.length;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.ToleranceStudy;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.LengthChange;
import org.shaftbench.model.internal.notch.TwoArcs;

/** The fillets that a lathe may leave when it misses each radius, or semi-axis, by an error. */
final class MachiningErrors {
  /** Unless it is stated, the error is this share of the largest single radius, to one digit. */
  private static final double DEFAULT_SHARE = 0.02;

  private MachiningErrors() {}

  static void requireSmall(@Nullable Double error, Room room) {
    if (error != null && error >= room.minRadius() * (1 - Room.ROUNDING)) {
      throw new BadInput(
          "optimize.radiusError",
          "is {}, but must be under minRadius, {}, or it could leave a sharp corner. Lower it, or"
              + " raise minRadius.",
          length(error),
          length(room.minRadius()));
    }
  }

  /** The stated error, or the default. */
  static double size(@Nullable Double stated, Room room, Notes notes) {
    if (stated != null) {
      return stated;
    }
    UnitSystem units = notes.units();
    double mm = Math.min(DEFAULT_SHARE * room.largestRadius(), room.minRadius() / 2);
    BigDecimal shown = BigDecimal.valueOf(units.fromInternal(mm, Dimension.LENGTH));
    double error =
        units.toInternal(shown.round(new MathContext(1)).doubleValue(), Dimension.LENGTH);
    return notes.assume("optimize.radiusError", length(error)).value();
  }

  /**
   * Every mix of radii that are too small and too large, as a check of the tolerances tries them.
   * Where those are too many: all too small, and the mix that the model holds to be worst.
   */
  static List<Fillet> of(
      Fillet fillet, double error, FilletFamily family, @Nullable LocalModel model) {
    Fillet held =
        fillet instanceof TwoArcs arcs
            ? new ArcChain(arcs.radii(), arcs.joinAngles(family.room().faceAngle()))
            : fillet;
    List<String> keys = new ArrayList<>();
    Fillet undersize =
        held.withLengths(
            (key, radius) -> {
              keys.add(key);
              return radius - error;
            });
    if (keys.size() <= ToleranceStudy.EXHAUSTIVE) {
      return IntStream.range(0, 1 << keys.size())
          .mapToObj(
              mix ->
                  held.withLengths(
                      (key, radius) ->
                          radius + ((mix >> keys.indexOf(key) & 1) == 0 ? -error : error)))
          .toList();
    }
    if (model == null) {
      return List.of(undersize);
    }
    double[] figures = model.base().figures();
    double[] sizes = new double[figures.length];
    Arrays.setAll(sizes, i -> i < family.lengths() ? error / figures[i] : 0);
    double[] signs = model.worstSigns(sizes);
    LengthChange missed =
        (key, radius) -> radius + error * signs[nearest(figures, family.lengths(), radius)];
    return Stream.of(undersize, held.withLengths(missed)).distinct().toList();
  }

  private static int nearest(double[] figures, int lengths, double radius) {
    return IntStream.range(0, lengths)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(figures[i] - radius)))
        .orElseThrow();
  }
}
