package org.shaftbench.model.internal.shaft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.LengthChange;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Undercut;

/**
 * The lengths of a shaft that a drawing gives tolerances for, by their paths under {@code shaft}:
 * diameters, bores, and the shapes of steps and features.
 */
public final class ShaftLengths {
  /** Diameters that differ by less than this share are one. */
  private static final double SAME = 1e-9;

  private final Shaft shaft;
  private final LengthChange change;

  /** By how much each segment's outside and bore grow. */
  private final double[] outside;

  private final double[] bores;

  private ShaftLengths(Shaft shaft, LengthChange change) {
    this.shaft = shaft;
    this.change = change;
    List<Segment> segments = shaft.segments();
    outside =
        shifts(
            i ->
                shift(i, "diameter", segments.get(i).diameter())
                    + (segments.get(i).taper() == 0
                        ? 0
                        : shift(i, "endDiameter", segments.get(i).endDiameter())),
            i -> isLevel(segments.get(i - 1), segments.get(i)));
    bores =
        shifts(
            i -> segments.get(i).bore() == 0 ? 0 : shift(i, "bore", segments.get(i).bore()),
            i -> segments.get(i - 1).bore() == segments.get(i).bore());
  }

  /** Every such length by its path. */
  public static Map<String, Double> of(Shaft shaft) {
    Map<String, Double> lengths = new LinkedHashMap<>();
    change(
        shaft,
        (key, length) -> {
          lengths.put(key, length);
          return length;
        });
    return lengths;
  }

  /**
   * The shaft with its lengths changed. Segments that meet without a step move together, by the
   * first change among them, so that no new step arises.
   */
  public static Shaft change(Shaft shaft, LengthChange change) {
    ShaftLengths changed = new ShaftLengths(shaft, change);
    Layout layout = shaft.layout();
    return new Shaft(
        each("segments", shaft.segments().size(), changed::segment),
        shaft.bearings(),
        each("features", shaft.features().size(), i -> changed.feature(i, layout)),
        shaft.loadCases(),
        shaft.masses(),
        shaft.stations(),
        shaft.selfWeight(),
        shaft.shearDeformation(),
        shaft.criticalSpeedMargin(),
        shaft.labels());
  }

  /** Whether two segments meet at one diameter. */
  public static boolean isLevel(Segment left, Segment right) {
    return Math.abs(left.endDiameter() - right.diameter()) <= SAME * right.diameter();
  }

  private static <T> List<T> each(String list, int size, IntFunction<T> entry) {
    List<T> all = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      try {
        all.add(entry.apply(i));
      } catch (BadInput fault) {
        throw fault.under(list + "[" + i + "]");
      }
    }
    return all;
  }

  private double shift(int segment, String key, double length) {
    return change.of("segments[" + segment + "]." + key, length) - length;
  }

  private double[] shifts(IntToDoubleFunction own, IntPredicate continues) {
    double[] shifts = IntStream.range(0, shaft.segments().size()).mapToDouble(own).toArray();
    int first = 0;
    for (int i = 1; i <= shifts.length; i++) {
      if (i == shifts.length || !continues.test(i)) {
        Arrays.fill(
            shifts,
            first,
            i,
            Arrays.stream(shifts, first, i).filter(shift -> shift != 0).findFirst().orElse(0));
        first = i;
      }
    }
    return shifts;
  }

  private Segment segment(int index) {
    Segment old = shaft.segments().get(index);
    Transition step = old.transition();
    return new Segment(
        old.length(),
        old.diameter() + outside[index],
        old.endDiameter() + outside[index],
        old.bore() + bores[index],
        step == null ? null : step.accept(new Step(index)),
        old.treatment(),
        old.boreStep(),
        old.flange());
  }

  private Feature feature(int index, Layout layout) {
    Feature old = shaft.features().get(index);
    int segment = layout.segmentAt(old.at());
    Notch notch =
        old.notch()
            .withLengths(
                (key, length) ->
                    switch (key) {
                      case "diameter", "largeDiameter" -> length + outside[segment];
                      case "bore" -> length + bores[segment];
                      default -> change.of("features[" + index + "]." + key, length);
                    });
    return new Feature(old.at(), notch, old.length(), old.treatment());
  }

  /** Changes the step at a segment's right end, which follows the diameters on both its sides. */
  private final class Step implements Transition.Visitor<Transition> {
    private final int left;
    private final String prefix;

    Step(int left) {
      this.left = left;
      prefix = "segments[" + left + "].";
    }

    @Override
    public Transition filleted(Transition.Filleted step) {
      try {
        return new Transition.Filleted(
            step.fillet().withLengths((key, length) -> change.of(prefix + key, length)),
            step.faceAngle());
      } catch (BadInput fault) {
        throw fault.under("fillet");
      }
    }

    @Override
    public Transition relieved(Undercut undercut) {
      int small = smaller();
      return new Transition.Relieved(
          undercut.withLengths(
              (key, length) ->
                  switch (key) {
                    case "smallDiameter" -> length + outside[small];
                    case "largeDiameter" -> length + outside[small == left ? left + 1 : left];
                    case "bore" -> length + bores[small];
                    default -> change.of(prefix + "undercut." + key, length);
                  }));
    }

    /** The points at either end that lie on a segment's diameter belong to that segment. */
    @Override
    public Transition profiled(Profile profile) {
      List<Profile.Corner> points = profile.points();
      boolean upwards =
          shaft.segments().get(left).transition() instanceof Transition.Profiled step
              && step.upwards();
      int start = upwards ? smaller() : left;
      Map<String, Double> following =
          new HashMap<>(Map.of("bore", profile.bore() == 0 ? 0 : bores[smaller()]));
      int last = points.size() - 1;
      for (int i = 0; i <= last && points.get(i).diameter() == points.get(0).diameter(); i++) {
        following.put("points[" + i + "].diameter", outside[start]);
      }
      for (int i = last; i >= 0 && points.get(i).diameter() == points.get(last).diameter(); i--) {
        following.put("points[" + i + "].diameter", outside[start == left ? left + 1 : left]);
      }
      return new Transition.Profiled(
          profile.withLengths(
              (key, length) ->
                  following.containsKey(key)
                      ? length + following.getOrDefault(key, 0.0)
                      : change.of(prefix + "profile." + key, length)),
          upwards);
    }

    private int smaller() {
      return shaft.segments().get(left).endDiameter() <= shaft.segments().get(left + 1).diameter()
          ? left
          : left + 1;
    }
  }
}
