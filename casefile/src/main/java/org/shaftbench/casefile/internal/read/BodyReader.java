package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.RingGroove;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.model.internal.shaft.Treatment;

/** Reads a shaft's segments and features. */
final class BodyReader {
  private static final List<String> TREATMENT = List.of("finish", "rz", "kv", "kf");

  private static final List<String> SEGMENT =
      with(
          "length",
          "diameter",
          "endDiameter",
          "bore",
          "fillet",
          "faceAngle",
          "undercut",
          "profile");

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
              body.treatment()));
    }
    return segments;
  }

  static Feature feature(Value value, Layout layout) {
    Fields given = value.anyFields();
    String type = given.optional("type", name -> Names.fold(name.text()), "");
    List<String> own =
        switch (type) {
          case "groove" -> with("at", "depth", "din471");
          case "pressfit", "spline" -> with("at", "length");
          default -> with("at");
        };
    double at = given.length("at");
    layout.requirePosition("at", at);
    int segment = layout.segmentAt(at);
    double diameter = layout.diameter(segment, at);
    Value spelt = type.equals("groove") ? groove(given, diameter) : value;
    Notch notch = NotchReader.feature(spelt, diameter, layout.segments().get(segment).bore(), own);
    return new Feature(at, notch, given.length("length", 0), treatment(given));
  }

  /** A groove with the dimensions that its depth or its standard stands for. */
  private static Value groove(Fields groove, double diameter) {
    Node.Members spelt = groove.object();
    groove.notBoth("smallDiameter", "depth");
    if (groove.optional("din471", Value::flag, false)) {
      List.of("smallDiameter", "depth", "width").forEach(key -> groove.notBoth("din471", key));
      RingGroove ring = groove.required("din471", flag -> RingGroove.of(diameter));
      spelt =
          spelt
              .with("smallDiameter", millimetres(ring.diameter()))
              .with("width", millimetres(ring.width()))
              .with("ring", Node.of(true));
    } else if (groove.has("depth")) {
      double depth = groove.length("depth");
      Require.positive("depth", Quantity.length(depth));
      Require.within("depth", Quantity.length(depth), 0, diameter / 2 * (1 - 1e-6));
      spelt = spelt.with("smallDiameter", millimetres(diameter - 2 * depth));
    } else if (groove.length("smallDiameter", 0) >= diameter) {
      throw new BadInput(
          "smallDiameter",
          "is {}, but must be under the segment's diameter, {}. Lower it, or check \"at\".",
          Quantity.length(groove.length("smallDiameter")),
          Quantity.length(diameter));
    }
    return new Value(spelt, groove.units());
  }

  private static Node millimetres(double length) {
    return Node.of(Numbers.significant(length, 15) + " mm");
  }

  /** The segment, with the finish and factors that were written inside its step's shape. */
  private static Value lifted(Value value) {
    Node.Members segment = value.anyFields().object();
    for (String shape : List.of("fillet", "undercut", "profile")) {
      for (String key : TREATMENT) {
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
    Fields segment = value.fields(SEGMENT);
    double diameter = NotchReader.plausible("diameter", segment.length("diameter"));
    double end = NotchReader.plausible("endDiameter", segment.length("endDiameter", diameter));
    double length = segment.length("length");
    Require.positive("length", Quantity.length(length));
    Require.within("length", Quantity.length(length), 1e-3, 1e6);
    return new Segment(length, diameter, end, segment.length("bore", 0), null, treatment(segment));
  }

  private static @Nullable Transition step(Value value, Segment left, @Nullable Segment right) {
    Fields segment = value.anyFields();
    segment.notBoth("fillet", "undercut");
    for (String other : List.of("fillet", "undercut", "faceAngle")) {
      segment.notBoth(other, "profile");
    }
    segment.notBoth("undercut", "faceAngle");
    if (segment.has("fillet")) {
      return new Transition.Filleted(
          segment.required("fillet", FilletReader::read),
          segment.quantity("faceAngle", Dimension.ANGLE, Shoulder.SQUARE));
    }
    if (segment.has("undercut")) {
      return segment.required("undercut", undercut -> undercut(undercut, left, right));
    }
    return segment.optional("profile", profile -> profile(profile, left, right));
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
    return new Transition.Profiled(
        value.isObject()
            ? ProfileReader.read(value.fields("points"), bore(left, right))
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
        fields.optional("finish", name -> name.keyed(Finish.class)),
        fields.optional("rz", Value::micrometres),
        fields.optional("kv", Value::number),
        fields.optional("kf", OptionsReader::perLoad, Map.of()));
  }

  private static List<String> with(String... keys) {
    return Stream.concat(Stream.of(keys), TREATMENT.stream()).toList();
  }
}
