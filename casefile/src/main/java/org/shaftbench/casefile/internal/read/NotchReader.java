package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.ANGLE;
import static org.shaftbench.model.internal.Dimension.NUMBER;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;

/** Reads the value of a {@code notch} key, or one of a shaft's features. */
public final class NotchReader {
  /** The diameter in mm that a notch is drawn at when it gives only its proportions. */
  public static final double TRIAL_DIAMETER = 50;

  /** Outside these diameters in mm, a slip of units is likelier than a shaft. */
  private static final double THINNEST = 0.1;

  private static final double THICKEST = 20_000;

  private static final List<NotchType> FEATURES =
      List.of(
          NotchType.GROOVE,
          NotchType.KEYSEAT,
          NotchType.CROSS_HOLE,
          NotchType.PRESS_FIT,
          NotchType.SPLINE);

  /** The keys that a feature takes from its segment instead. */
  private static final List<String> OF_SEGMENT =
      List.of("largeDiameter", "diameter", "bore", "diameterRatio", "radiusRatio");

  /** The keys that tie a notch to a size. */
  private static final List<String> LENGTHS =
      List.of(
          "smallDiameter",
          "diameter",
          "bore",
          "fillet",
          "radius",
          "width",
          "length",
          "holeDiameter",
          "points");

  private NotchReader() {}

  /** Any type of notch. */
  public static Notch read(Value value) {
    Notch notch = shape(value);
    UnitMistakes.proportions(notch);
    return notch;
  }

  private static Notch shape(Value value) {
    NotchType type = NotchType.of(value, List.of(NotchType.values()));
    Fields fields = value.fields(type.keys());
    double bore = fields.length("bore", 0);
    if (type == NotchType.PROFILE) {
      Notch profile = ProfileReader.read(fields, bore);
      plausible("points", profile.nominalDiameter());
      return profile;
    }
    String key = type.stepped() ? "smallDiameter" : "diameter";
    double small = lacksSize(value) ? TRIAL_DIAMETER : plausible(key, fields.length(key));
    if (!type.stepped()) {
      return section(type, fields, small, bore);
    }
    fields.notBoth("largeDiameter", "diameterRatio");
    double large =
        fields.has("diameterRatio")
            ? small * ratio(fields, "diameterRatio", 1)
            : fields.length("largeDiameter");
    return switch (type) {
      case SHOULDER -> shoulder(fields, small, large, bore);
      case GROOVE -> groove(fields, small, large, bore);
      default -> UndercutReader.read(fields, small, large, bore);
    };
  }

  /** Whether the notch gives only proportions, and so is drawn at {@link #TRIAL_DIAMETER}. */
  public static boolean lacksSize(Value notch) {
    Fields fields = notch.anyFields();
    boolean stepped = NotchType.of(notch, List.of(NotchType.values())).stepped();
    return LENGTHS.stream().noneMatch(fields::has) && (!stepped || fields.has("diameterRatio"));
  }

  /**
   * A groove or a tabulated notch on a segment of a shaft.
   *
   * @param otherKeys those that the caller reads itself, such as {@code at}
   */
  public static Notch feature(Value value, double diameter, double bore, List<String> otherKeys) {
    NotchType type = NotchType.of(value, FEATURES);
    List<String> keys = new ArrayList<>(type.keys());
    keys.addAll(otherKeys);
    // A notch copied whole from another case may repeat what the segment says.
    Fields fields = value.fields(keys);
    for (String key : OF_SEGMENT) {
      double own = key.equals("bore") ? bore : diameter;
      if (fields.has(key) && (key.endsWith("Ratio") || differs(fields.length(key), own))) {
        throw new BadInput(
            key,
            "does not match the segment, whose diameter is {} and bore {}. Leave it out.",
            Quantity.length(diameter),
            Quantity.length(bore));
      }
    }
    return type == NotchType.GROOVE
        ? groove(fields, fields.length("smallDiameter"), diameter, bore)
        : section(type, fields, diameter, bore);
  }

  /** Returns the diameter, unless it is not positive or is likely a slip of units. */
  public static double plausible(String place, double diameter) {
    Require.positive(place, Quantity.length(diameter));
    if (diameter < THINNEST || diameter > THICKEST) {
      throw new BadInput(
          place,
          "gives a diameter of {}, but a shaft's must lie from {} to {}. Check the unit: a string"
              + " may carry its own, such as \"0.05 m\".",
          Quantity.length(diameter),
          Quantity.length(THINNEST),
          Quantity.length(THICKEST));
    }
    return diameter;
  }

  private static Shoulder shoulder(Fields fields, double small, double large, double bore) {
    fields.notBoth("fillet", "radiusRatio");
    if (!fields.has("fillet") && !fields.has("radiusRatio")) {
      throw new BadInput(
          "fillet",
          "is missing, and a sharp inside corner has no finite Kt. Give the radius that the tool"
              + " leaves, as \"fillet\": {\"radius\": 1}.");
    }
    return new Shoulder(
        small,
        large,
        fields.has("fillet")
            ? fields.required("fillet", FilletReader::read)
            : new SingleArc(small * ratio(fields, "radiusRatio", 0)),
        fields.quantity("faceAngle", ANGLE, Shoulder.SQUARE),
        bore);
  }

  private static Groove groove(Fields fields, double small, double large, double bore) {
    fields.notBoth("radius", "radiusRatio");
    double radius =
        fields.has("radiusRatio")
            ? small * ratio(fields, "radiusRatio", 0)
            : fields.length("radius");
    return new Groove(
        small,
        large,
        radius,
        fields.length("width", 2 * radius),
        fields.optional("ring", Value::flag, false),
        bore);
  }

  private static Notch section(NotchType type, Fields fields, double diameter, double bore) {
    return switch (type) {
      case KEYSEAT ->
          new Keyseat(
              diameter,
              fields.optionalQuantity("radius", Dimension.LENGTH),
              fields.optionalQuantity("length", Dimension.LENGTH),
              fields.optional("count", Value::integer, 1),
              fields.optional(
                  "form", form -> form.choice(Keyseat.Form.class), Keyseat.Form.END_MILLED),
              bore);
      case CROSS_HOLE -> new CrossHole(diameter, fields.length("holeDiameter"), bore);
      case PRESS_FIT -> new PressFit(diameter, bore);
      case SPLINE -> new Spline(diameter, splineForm(fields), bore);
      default -> new PlainSection(diameter, bore);
    };
  }

  private static Spline.Form splineForm(Fields fields) {
    if (!fields.has("form")) {
      throw new BadInput("form", "is missing. Choose from: straight, serrated, involute.");
    }
    return fields.required("form", form -> form.choice(Spline.Form.class));
  }

  private static double ratio(Fields fields, String key, double above) {
    double ratio = fields.quantity(key, NUMBER);
    if (ratio <= above) {
      throw new BadInput(
          key,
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
