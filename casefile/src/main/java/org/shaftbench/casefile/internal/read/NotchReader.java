package org.shaftbench.casefile.internal.read;

import java.util.List;
import java.util.Objects;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;

/** Reads the value of a {@code notch} key, or one of a shaft's features. */
final class NotchReader {
  /** The diameter in mm that a notch is drawn at when it gives only its proportions. */
  static final double TRIAL_DIAMETER = 50;

  /** Outside these diameters in mm, a slip of units is likelier than a shaft. */
  private static final double THINNEST = 0.1;

  private static final double THICKEST = 20_000;

  /** The keys that a feature takes from its segment instead. */
  private static final List<Key<Double>> OF_SEGMENT =
      List.of(
          NotchKeys.LARGE,
          NotchKeys.DIAMETER,
          NotchKeys.BORE,
          NotchKeys.DIAMETER_RATIO,
          NotchKeys.RADIUS_RATIO);

  /** The keys that tie a notch to a size. */
  private static final List<Key<?>> LENGTHS =
      List.of(
          NotchKeys.SMALL,
          NotchKeys.DIAMETER,
          NotchKeys.BORE,
          NotchKeys.FILLET,
          NotchKeys.RADIUS,
          NotchKeys.WIDTH,
          NotchKeys.SEAT_LENGTH,
          NotchKeys.SEAT_DEPTH,
          NotchKeys.CUTTER,
          NotchKeys.HOLE,
          NotchKeys.SPLINE_ROOT,
          NotchKeys.HUB,
          NotchKeys.POINTS);

  private NotchReader() {}

  /** Any type of notch. */
  static Notch read(Value value) {
    NotchType type = value.anyFields().get(NotchKeys.TYPE);
    Fields fields = value.fields(type.keys());
    double bore = fields.get(NotchKeys.BORE);
    Key<Double> size = type.stepped() ? NotchKeys.SMALL : NotchKeys.DIAMETER;
    boolean sized = type.keys().has(size) && !lacksSize(value);
    double small = sized ? plausible(size, fields.get(size)) : TRIAL_DIAMETER;
    Notch notch =
        HubReader.seated(
            shape(type, fields, small, type.stepped() ? large(fields, small) : small, bore),
            fields);
    UnitMistakes.proportions(notch);
    return notch;
  }

  private static double large(Fields fields, double small) {
    fields.notBoth(NotchKeys.LARGE, NotchKeys.DIAMETER_RATIO);
    return fields.has(NotchKeys.DIAMETER_RATIO)
        ? small * ratio(fields, NotchKeys.DIAMETER_RATIO, 1)
        : fields.get(NotchKeys.LARGE);
  }

  /** Whether the notch gives only proportions, and so is drawn at {@link #TRIAL_DIAMETER}. */
  static boolean lacksSize(Value notch) {
    Fields fields = notch.anyFields();
    boolean stepped = fields.get(NotchKeys.TYPE).stepped();
    return LENGTHS.stream().noneMatch(fields::has)
        && (!stepped || fields.has(NotchKeys.DIAMETER_RATIO));
  }

  /** A groove or a tabulated notch on a segment of a shaft. */
  static Notch feature(Fields given, double diameter, double bore) {
    NotchType type = given.get(FeatureKeys.TYPE);
    KeyGroup keys = type.keys().and(Objects.requireNonNull(FeatureKeys.GROUPS.get(type)));
    // A notch copied whole from another case may repeat what the segment says.
    Fields fields = new Value(given.object(), given.units()).fields(keys);
    for (Key<Double> key : OF_SEGMENT) {
      double own = key.is(NotchKeys.BORE) ? bore : diameter;
      if (fields.has(key) && (key.kind() == Measure.NUMBER || differs(fields.get(key), own))) {
        throw key.fault(
            "does not match the segment, whose diameter is {} and bore {}. Leave it out.",
            Quantity.length(diameter),
            Quantity.length(bore));
      }
    }
    return shape(
        type, fields, type.stepped() ? fields.get(FeatureKeys.ROOT) : diameter, diameter, bore);
  }

  /** Returns the diameter, unless it is not positive or is likely a slip of units. */
  static double plausible(Key<?> key, double diameter) {
    Require.positive(key.name(), Quantity.length(diameter));
    if (diameter < THINNEST || diameter > THICKEST) {
      throw key.fault(
          "gives a diameter of {}, but a shaft's must lie from {} to {}. Check the unit: a string"
              + " may carry its own, such as \"0.05 m\".",
          Quantity.length(diameter),
          Quantity.length(THINNEST),
          Quantity.length(THICKEST));
    }
    return diameter;
  }

  private static Shoulder shoulder(Fields fields, double small, double large, double bore) {
    fields.notBoth(NotchKeys.FILLET, NotchKeys.RADIUS_RATIO);
    if (!fields.has(NotchKeys.FILLET) && !fields.has(NotchKeys.RADIUS_RATIO)) {
      throw NotchKeys.FILLET.fault(
          "is missing, and a sharp inside corner has no finite Kt. Give the radius that the tool"
              + " leaves, as \"fillet\": {\"radius\": 1}.");
    }
    return new Shoulder(
        small,
        large,
        fields.has(NotchKeys.FILLET)
            ? fields.required(NotchKeys.FILLET, FilletReader::read)
            : new SingleArc(small * ratio(fields, NotchKeys.RADIUS_RATIO, 0)),
        fields.get(NotchKeys.FACE_ANGLE),
        bore);
  }

  private static Groove groove(Fields fields, double small, double large, double bore) {
    fields.notBoth(NotchKeys.RADIUS, NotchKeys.RADIUS_RATIO);
    double radius =
        fields.has(NotchKeys.RADIUS_RATIO)
            ? small * ratio(fields, NotchKeys.RADIUS_RATIO, 0)
            : fields.get(NotchKeys.RADIUS);
    return new Groove(
        small,
        large,
        radius,
        fields.get(NotchKeys.GROOVE_WIDTH, 2 * radius),
        fields.get(NotchKeys.RING),
        bore);
  }

  private static Notch shape(
      NotchType type, Fields fields, double small, double large, double bore) {
    return switch (type) {
      case SHOULDER -> shoulder(fields, small, large, bore);
      case GROOVE -> groove(fields, small, large, bore);
      case UNDERCUT -> UndercutReader.read(fields, small, large, bore);
      case PROFILE -> {
        Profile profile = ProfileReader.read(fields, bore);
        plausible(NotchKeys.POINTS, profile.nominalDiameter());
        yield profile;
      }
      case KEYSEAT ->
          new Keyseat(
              small,
              fields.optional(NotchKeys.SEAT_RADIUS),
              fields.optional(NotchKeys.SEAT_LENGTH),
              fields.get(NotchKeys.COUNT),
              fields.get(NotchKeys.SEAT_FORM),
              bore,
              new Keyseat.Cut(
                  fields.optional(NotchKeys.SEAT_WIDTH),
                  fields.optional(NotchKeys.SEAT_DEPTH),
                  fields.optional(NotchKeys.CUTTER)));
      case CROSS_HOLE -> new CrossHole(small, fields.get(NotchKeys.HOLE), bore);
      case PRESS_FIT -> new PressFit(small, bore, HubReader.ofFeature(fields, small));
      case SPLINE ->
          new Spline(
              small, fields.optional(NotchKeys.SPLINE_ROOT), fields.get(NotchKeys.TEETH), bore);
      case PLAIN -> new PlainSection(small, bore);
    };
  }

  private static double ratio(Fields fields, Key<Double> key, double above) {
    double ratio = fields.get(key);
    if (ratio <= above) {
      throw key.fault(
          "is {}, but must be above {}{}. Give it over the small diameter.",
          ratio,
          above,
          ratio == 0 && above == 0 ? ": a sharp inside corner has no finite Kt" : "");
    }
    return ratio;
  }

  private static boolean differs(double one, double other) {
    return Math.abs(one - other) > 1e-9 * Math.max(one, other);
  }
}
