package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.RingGroove;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.shaft.BoreStep;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.model.internal.shaft.Treatment;

/** Reads a shaft's segments and features. */
final class BodyReader {

  private static final List<String> STEPS =
      KeyGroup.of(NotchKeys.FILLET, SegmentKeys.UNDERCUT, SegmentKeys.PROFILE).names();

  /** A segment as written, and as read without its step. */
  private record Entry(Value value, Segment body) {
    static Entry of(Value value) {
      return new Entry(value, BodyReader.body(value));
    }
  }

  private BodyReader() {}

  /** The bodies first, since a step takes its diameters from the segments on both its sides. */
  static List<Segment> segments(Value list) {
    List<Entry> entries = list.list(FileLimits.SEGMENTS, entry -> Entry.of(lifted(entry)));
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Segment body = entries.get(i).body();
      Segment next = i + 1 < entries.size() ? entries.get(i + 1).body() : null;
      Transition step =
          entries.get(i).value().read("[" + i + "]", entry -> step(entry, body, next));
      segments.add(
          new Segment(
              body.length(),
              body.diameter(),
              body.endDiameter(),
              body.bore(),
              step,
              body.treatment(),
              body.boreStep(),
              body.flange()));
    }
    return segments;
  }

  static Feature feature(Value value, Positions positions) {
    Layout layout = positions.layout();
    Fields given = value.anyFields();
    String type = given.optional(FeatureKeys.TYPE, name -> Names.fold(name.text()), "");
    double at = positions.of(given);
    layout.requirePosition(Shared.AT.name(), at);
    int segment = layout.segmentAt(at);
    double diameter = layout.diameter(segment, at);
    Fields spelt = type.equals(NotchType.GROOVE.key()) ? groove(given, diameter) : given;
    Notch notch = NotchReader.feature(spelt, diameter, layout.segments().get(segment).bore());
    return new Feature(at, notch, given.get(FeatureKeys.SPAN), treatment(given));
  }

  /** A groove with the dimensions that its depth or its standard stands for. */
  private static Fields groove(Fields groove, double diameter) {
    groove.notBoth(FeatureKeys.ROOT, FeatureKeys.DEPTH);
    if (groove.get(FeatureKeys.DIN471)) {
      groove.notBoth(FeatureKeys.DIN471, FeatureKeys.ROOT, FeatureKeys.DEPTH, NotchKeys.WIDTH);
      RingGroove ring = groove.required(FeatureKeys.DIN471, flag -> RingGroove.of(diameter));
      return groove
          .with(FeatureKeys.ROOT, millimetres(ring.diameter()))
          .with(NotchKeys.GROOVE_WIDTH, millimetres(ring.width()))
          .choosing(NotchKeys.RING, true);
    }
    if (groove.has(FeatureKeys.DEPTH)) {
      double depth = positive(groove, FeatureKeys.DEPTH, 0, diameter / 2 * (1 - 1e-6));
      return groove.with(FeatureKeys.ROOT, millimetres(diameter - 2 * depth));
    }
    if (groove.get(FeatureKeys.ROOT, 0.0) >= diameter) {
      throw FeatureKeys.ROOT.fault(
          "is {}, but must be under the segment's diameter, {}. Lower it, or check \"at\".",
          Quantity.length(groove.get(FeatureKeys.ROOT)),
          Quantity.length(diameter));
    }
    return groove;
  }

  private static double positive(Fields fields, Key<Double> key, double min, double max) {
    Quantity length = Quantity.length(fields.get(key));
    Require.positive(key.name(), length);
    Require.within(key.name(), length, min, max);
    return length.value();
  }

  private static Node millimetres(double length) {
    return Node.of(Numbers.significant(length, 15) + " mm");
  }

  /** The segment, with the finish and factors that were written inside its step's shape. */
  static Value lifted(Value value) {
    Node.Members segment = value.anyFields().object();
    for (String shape : STEPS) {
      for (String key : Shared.TREATMENT.names()) {
        if (segment.get(shape) instanceof Node.Members inside) {
          Node own = inside.get(key);
          if (own != null && segment.get(key) != null) {
            throw new BadInput(
                shape + "." + key, "is given here and beside the {}. Remove one.", shape);
          }
          segment = own == null ? segment : segment.with(key, own).with(shape, inside.without(key));
        }
      }
    }
    return new Value(segment, value.units());
  }

  private static Segment body(Value value) {
    Fields segment = value.fields(SegmentKeys.GROUP);
    double diameter =
        NotchReader.plausible(SegmentKeys.DIAMETER, segment.get(SegmentKeys.DIAMETER));
    double end =
        NotchReader.plausible(
            SegmentKeys.END_DIAMETER, segment.get(SegmentKeys.END_DIAMETER, diameter));
    double length = positive(segment, SegmentKeys.SPAN, 1e-3, 1e6);
    return new Segment(
        length,
        diameter,
        end,
        segment.get(SegmentKeys.BORE),
        null,
        treatment(segment),
        boreStep(segment),
        segment.optional(SegmentKeys.FLANGE, ProfileReader::flange));
  }

  static @Nullable BoreStep boreStep(Fields segment) {
    return segment.has(SegmentKeys.BORE_FILLET)
        ? new BoreStep(
            segment.required(SegmentKeys.BORE_FILLET, BodyReader::boreRadius),
            segment.get(SegmentKeys.BORE_FACE))
        : null;
  }

  private static double boreRadius(Value fillet) {

    return fillet.isObject()
        ? fillet.fields(SegmentKeys.ONE_RADIUS).get(FilletKeys.RADIUS)
        : fillet.length();
  }

  static @Nullable Transition step(Value value, Segment left, @Nullable Segment right) {
    Fields segment = value.anyFields();
    segment.notBoth(NotchKeys.FILLET, SegmentKeys.UNDERCUT);
    for (Key<?> other : List.of(NotchKeys.FILLET, SegmentKeys.UNDERCUT, NotchKeys.FACE_ANGLE)) {
      segment.notBoth(other, SegmentKeys.PROFILE);
    }
    segment.notBoth(SegmentKeys.UNDERCUT, NotchKeys.FACE_ANGLE);
    if (segment.has(NotchKeys.FILLET)) {
      return new Transition.Filleted(
          segment.required(NotchKeys.FILLET, FilletReader::read),
          segment.get(NotchKeys.FACE_ANGLE));
    }
    if (segment.has(SegmentKeys.UNDERCUT)) {
      return segment.required(SegmentKeys.UNDERCUT, undercut -> undercut(undercut, left, right));
    }
    return segment.optional(SegmentKeys.PROFILE, profile -> profile(profile, left, right));
  }

  private static Transition undercut(Value value, Segment left, @Nullable Segment right) {
    if (right == null || right.diameter() == left.endDiameter()) {
      throw new BadInput(
          "", "has no step to lie at. Give it to the segment on the left of the step.");
    }
    double small = Math.min(left.endDiameter(), right.diameter());
    double large = Math.max(left.endDiameter(), right.diameter());
    return new Transition.Relieved(UndercutReader.at(value, small, large, bore(left, right)));
  }

  private static Transition profile(Value value, Segment left, @Nullable Segment right) {
    if (right == null) {
      throw new BadInput(
          "", "has no next segment to lead to. Give it to the segment on the left of the step.");
    }
    for (Key<?> key : List.of(NotchKeys.BORE_POINTS, NotchKeys.FLANGE)) {
      if (value.isObject() && value.anyFields().has(key)) {
        throw key.fault(
            "belongs to a profile on its own. In a shaft, give the segments their \"bore\", \"boreFillet\" and \"boreFaceAngle\", and the first or last its \"flange\".");
      }
    }
    return new Transition.Profiled(
        value.isObject()
            ? ProfileReader.read(value.fields(SegmentKeys.OUTLINE), bore(left, right))
            : new Profile(ProfileReader.corners(value), bore(left, right)));
  }

  /** That of the smaller segment, on whose section the nominal stress is taken. */
  private static double bore(Segment left, Segment right) {
    if (left.endDiameter() == right.diameter()) {
      return Math.max(left.bore(), right.bore());
    }
    return left.endDiameter() < right.diameter() ? left.bore() : right.bore();
  }

  private static Treatment treatment(Fields fields) {
    return new Treatment(
        fields.optional(FatigueKeys.FINISH),
        FatigueReader.rz(fields),
        fields.optional(FatigueKeys.KV),
        fields.optional(FatigueKeys.KF, OptionsReader::perLoad, Map.of()));
  }
}
