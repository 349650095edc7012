package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Side;

/**
 * The outline of an unfinished shaft, to be drawn only. Where {@link ShaftOutline} would refuse a
 * notch, this leaves it out, and a step stays sharp.
 *
 * @param outer from left to right
 * @param bore from right to left; where the shaft is solid, the axis
 * @param refused the paths, under {@code shaft}, of the steps and grooves that were left out
 */
public record DraftOutline(List<Point> outer, List<Point> bore, Set<String> refused) {
  /** Takes the features that read, by their paths under {@code shaft}. */
  public static DraftOutline of(Layout layout, Map<String, Feature> features) {
    Notes unheard = new Notes(UnitSystem.SI);
    Map<String, Supplier<Optional<PlacedOutline>>> notches = new LinkedHashMap<>();
    for (int i = 0; i + 1 < layout.segments().size(); i++) {
      StepCuts step = new StepCuts(layout, i);
      notches.put("segments[" + i + "]", () -> step.draw(unheard));
    }
    features.forEach(
        (place, feature) -> {
          if (feature.notch() instanceof Groove groove) {
            notches.put(place, () -> Optional.of(GrooveCuts.draw(layout, place, feature, groove)));
          }
        });
    Set<String> refused = new HashSet<>();
    NavigableMap<Double, PlacedOutline> cuts = new TreeMap<>();
    notches.forEach(
        (place, notch) -> {
          try {
            notch.get().filter(cut -> !add(cut, cuts, layout)).ifPresent(cut -> refused.add(place));
          } catch (BadInput fault) {
            refused.add(place);
          }
        });
    List<Curve> outer = joined(layout, cuts.values());
    return new DraftOutline(BoreOutline.polyline(outer), bore(layout, outer, unheard), refused);
  }

  /** Whether a profile's x counts from the shaft's left end, and not from its step at this x. */
  public static boolean isFromLeftEnd(Profile profile, double step) {
    try {
      return !StepCuts.isFromStep(profile, StepCuts.trimmed(profile), step);
    } catch (BadInput undrawable) {
      return false;
    }
  }

  /** Whether the notch was added: not so if it overlaps another. */
  private static boolean add(
      PlacedOutline cut, NavigableMap<Double, PlacedOutline> byStart, Layout layout) {
    Map.Entry<Double, PlacedOutline> before = byStart.lowerEntry(cut.to() - layout.slack());
    boolean apart = before == null || before.getValue().to() <= cut.from() + layout.slack();
    if (apart) {
      byStart.put(cut.from(), cut);
    }
    return apart;
  }

  private static List<Curve> joined(Layout layout, Collection<PlacedOutline> cuts) {
    List<Curve> curves = new ArrayList<>();
    Point here = new Point(0, layout.diameter(0, 0) / 2);
    for (PlacedOutline cut : cuts) {
      plain(layout, here, cut.start(), curves);
      curves.addAll(cut.curves());
      here = cut.end();
    }
    int last = layout.segments().size() - 1;
    plain(
        layout,
        here,
        new Point(layout.length(), layout.segments().get(last).endDiameter() / 2),
        curves);
    return curves;
  }

  private static void plain(Layout layout, Point from, Point to, List<Curve> curves) {
    List<Point> corners = new ArrayList<>(List.of(from));
    for (int i = layout.segmentAt(from.x(), Side.RIGHT);
        i < layout.segmentAt(to.x(), Side.LEFT);
        i++) {
      corners.add(new Point(layout.end(i), layout.segments().get(i).endDiameter() / 2));
      corners.add(new Point(layout.end(i), layout.segments().get(i + 1).diameter() / 2));
    }
    corners.add(to);
    for (int i = 1; i < corners.size(); i++) {
      if (!corners.get(i).equals(corners.get(i - 1))) {
        curves.add(new Line(corners.get(i - 1), corners.get(i)));
      }
    }
  }

  private static List<Point> bore(Layout layout, List<Curve> outer, Notes notes) {
    try {
      return BoreOutline.polyline(new BoreOutline(layout, outer, notes).curves());
    } catch (BadInput fault) {
      List<Point> sharp = new ArrayList<>();
      for (int i = layout.segments().size() - 1; i >= 0; i--) {
        sharp.add(new Point(layout.end(i), layout.segments().get(i).bore() / 2));
        sharp.add(new Point(layout.start(i), layout.segments().get(i).bore() / 2));
      }
      return sharp;
    }
  }
}
