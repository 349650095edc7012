package org.shaftbench.design.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.HubEffect;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.history.HistoryProof;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * Where on its surface a notch is weakest.
 *
 * @param critical the point that governs
 * @param contour each point proven alone, under its own loads; found only when it is asked for, and
 *     empty unless the proof rests on FE
 */
public record SurfaceSafety(SurfacePlace critical, Supplier<List<Point>> contour) {
  /** No picture needs more points than this; a history's proof costs more, and gets fewer. */
  private static final int MOST_POINTS = 600;

  /** The fatigue safety of one point. */
  public record Point(SurfacePlace place, double fatigue) {}

  /** That of a notch alone; absent if its factors have no place. */
  static @Nullable SurfaceSafety of(ScfResult scf, Assessment assessment) {
    Case input = scf.input();
    SeatProof seat = assessment.seat();
    SurfacePlace critical =
        seat != null && seat.governs() ? seat.edge() : assessment.proof().critical().place();
    return critical == null
        ? null
        : new SurfaceSafety(
            critical, () -> contour(scf, place -> List.of(input), UnaryOperator.identity()));
  }

  /**
   * Proves each point alone.
   *
   * @param required all that a place must bear; nothing, to leave it out
   * @param shown the place as the result names it
   */
  public static List<Point> contour(
      ScfResult scf,
      Function<SurfacePlace, List<Case>> required,
      UnaryOperator<SurfacePlace> shown) {
    Case input = scf.input();
    HubResult hub = scf.hub();
    FeFactors fea = hub == null ? scf.fea() : hub.worst().factors();
    HubEffect effect = hub == null ? HubEffect.NONE : hub.worst().effect();
    if (fea == null || FactorSources.chosen(input) != ScfSource.FEA) {
      return List.of();
    }
    FatigueMethod method = FatigueMethods.of(input);
    Worksheet unread = new Worksheet(new Notes(input.units()));
    Strengths part = method.strengths(input, input.requireNotch().largeDiameter(), unread);
    List<StressPoint> all = new FeSource(fea).surface(input, unread.notes());
    int stride = 1 + all.size() / (input.duty() instanceof History ? MOST_POINTS / 8 : MOST_POINTS);
    List<Point> contour = new ArrayList<>();
    for (int i = 0; i < all.size(); i += stride) {
      List<StressPoint> near = all.subList(i, Math.min(all.size(), i + stride));
      SurfacePlace place = Objects.requireNonNull(near.get(0).place());
      required.apply(place).stream()
          .mapToDouble(
              duty ->
                  HistoryProof.prove(
                          method,
                          LoadedSection.seated(duty, near, part, effect),
                          unread.onlyIf(false))
                      .safety()
                      .fatigue())
          .min()
          .ifPresent(safety -> contour.add(new Point(shown.apply(place), safety)));
    }
    return contour;
  }
}
