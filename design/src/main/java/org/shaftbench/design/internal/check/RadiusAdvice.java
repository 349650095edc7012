package org.shaftbench.design.internal.check;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.Map;
import java.util.Optional;
import org.shaftbench.analytic.internal.MarginSearch;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.design.internal.check.Advice.Kind;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.LengthChange;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.option.ScfSource;

/** The radius that a failing notch needs, found in a few solves. Several radii grow together. */
record RadiusAdvice(Adviser adviser) {
  private static final int MAX_SOLVES = 5;

  /** How often the largest radius is cut back when it does not fit the notch or the chart. */
  private static final int MAX_CUTS = 8;

  /** A margin this close above 1 is near enough for a radius of three digits. */
  private static final double WINDOW = 0.004;

  Optional<Advice> advice() {
    Case input = adviser.input();
    double radius = smallestRadius(input.requireNotch());
    if (Double.isInfinite(radius)
        || FactorSources.chosen(input) == ScfSource.GIVEN
        || !input.fatigue().shigley().kf().isEmpty()) {
      return Optional.empty();
    }
    SeatProof seat = adviser.now().seat();
    if (seat != null && !adviser.now().required().metBy(seat.proof().safety())) {
      return Optional.of(
          adviser.useless(Kind.RADIUS, "No radius is enough: the hub's seat fails by fretting."));
    }
    if (!passesWithoutNotch()) {
      return Optional.of(
          adviser.useless(
              Kind.RADIUS, "No radius is enough: this diameter would fail without any notch."));
    }
    double growth = largestGrowth(input.requireNotch(), radius);
    for (int cut = 0; cut < MAX_CUTS && growth > 1.02; cut++) {
      try {
        return search(radius, adviser.roundedUp(0.99 * growth * radius, 3));
      } catch (BadInput doesNotFit) {
        growth = Math.pow(growth, 0.7);
      } catch (CalculationException unsolved) {
        // Advice is an extra: the check stands without it.
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Optional<Advice> search(double radius, double largest) {
    double best = largest;
    Assessment atBest = with(largest / radius);
    if (atBest.margin() <= adviser.now().margin()) {
      return Optional.empty();
    }
    MarginSearch search =
        new MarginSearch(0.2, adviser.part().seated() ? Adviser.WINDOW_WITH_HUB : WINDOW);
    search.add(radius, adviser.now().margin());
    boolean passes = search.add(largest, atBest.margin());
    for (int solve = 1; passes && solve < MAX_SOLVES && !search.found(); solve++) {
      double next = adviser.roundedUp(search.next(), 3);
      Assessment trial = with(next / radius);
      if (search.add(next, trial.margin())) {
        best = next;
        atBest = trial;
      }
    }
    return Optional.of(adviser.advice(Kind.RADIUS, change(radius, best), best, atBest));
  }

  private Message change(double radius, double needed) {
    Notch notch = adviser.input().requireNotch().withLengths(grown(needed / radius));
    long radii =
        NotchLengths.of(notch).entrySet().stream().filter(RadiusAdvice::isRounding).count();
    boolean tall =
        notch instanceof Shoulder shoulder
            && shoulder.fillet().height(shoulder.faceAngle()) > shoulder.stepHeight() * 1.000001;
    return Message.of(
        radii == 1 ? "A radius of {}{}" : "Enlarging all radii alike, the smallest to {}{}",
        length(needed),
        tall ? ", which leaves no face to the shoulder," : radii == 1 ? "" : ",");
  }

  private Assessment with(double growth) {
    return adviser.part().reshaped(grown(growth));
  }

  private static LengthChange grown(double growth) {
    return (key, length) ->
        key.startsWith("fillet.") || NotchLengths.isRadius(key) ? growth * length : length;
  }

  /** Where DIN 743 rates the notch above a plain section, as it may in yield, that is no bound. */
  private boolean passesWithoutNotch() {
    Notch notch = adviser.input().requireNotch();
    Case plain = adviser.input().withNotch(new PlainSection(notch.nominalDiameter(), notch.bore()));
    Assessment assessment = SectionCheck.assess(plain);
    return assessment.margin() >= 1 || assessment.margin() <= adviser.now().margin();
  }

  /** To where the charts end, a keyseat's fits end, or a flat bottom is used up. */
  private static double largestGrowth(Notch notch, double radius) {
    return notch.accept(new LargestGrowth(radius));
  }

  private record LargestGrowth(double radius) implements NotchVisitor<Double> {
    @Override
    public Double shoulder(Shoulder shoulder) {
      return toEndOfCharts(shoulder);
    }

    @Override
    public Double groove(Groove groove) {
      return groove.flatBottomed() ? groove.width() / 2 / radius : toEndOfCharts(groove);
    }

    @Override
    public Double undercut(Undercut undercut) {
      return toEndOfCharts(undercut);
    }

    @Override
    public Double profile(Profile profile) {
      return toEndOfCharts(profile);
    }

    @Override
    public Double keyseat(Keyseat seat) {
      return 0.04 * seat.diameter() / radius;
    }

    @Override
    public Double crossHole(CrossHole hole) {
      return 1.0;
    }

    @Override
    public Double pressFit(PressFit fit) {
      return 1.0;
    }

    @Override
    public Double spline(Spline spline) {
      return 1.0;
    }

    @Override
    public Double plain(PlainSection section) {
      return 1.0;
    }

    private double toEndOfCharts(Notch notch) {
      return 0.3
          * notch.nominalDiameter()
          / ChartShape.of(notch).map(ChartShape::radius).orElse(radius);
    }
  }

  private static double smallestRadius(Notch notch) {
    return NotchLengths.of(notch).entrySet().stream()
        .filter(RadiusAdvice::isRounding)
        .mapToDouble(Map.Entry::getValue)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isRounding(Map.Entry<String, Double> length) {
    return NotchLengths.isRadius(length.getKey()) && length.getValue() > 0;
  }
}
