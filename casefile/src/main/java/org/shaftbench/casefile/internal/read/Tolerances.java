package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Zone;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.BandKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.Interference;
import org.shaftbench.model.internal.notch.Notch;

/** Lifts the drawing's tolerances out of a notch, and leaves the nominal lengths to be read. */
public final class Tolerances {
  /**
   * Keys whose values are names, which may look like a length with a tolerance; and a hub's range
   * of interference.
   */
  private static final List<String> NAMES =
      KeyGroup.of(NotchKeys.TYPE, NotchKeys.SEAT_FORM, NotchKeys.DIN509, NotchKeys.RING)
          .and(HubKeys.SEAT, HubKeys.FIT, HubKeys.INTERFERENCE)
          .names();

  private final List<DrawingTolerance> found = new ArrayList<>();

  /** The patterns, kept apart so that a notch of plain numbers doesn't compile them. */
  private static final class Forms {
    static final String NOMINAL = "(?<nominal>\\D*+\\d.*?)";
    static final String UNIT = "[a-zA-Zμ\"]*";
    static final String DEVIATION = "(?:[-+] ?[\\d.,]+|(?<=[ /])0) ?" + UNIT;
    static final Pattern EVEN = Pattern.compile(NOMINAL + " ?(?:±|\\+/?-) ?(?<one>.+)");
    static final Pattern UNEVEN =
        Pattern.compile(NOMINAL + " ?(?<one>" + DEVIATION + ") ?/? ?(?<other>" + DEVIATION + ")");
    static final Pattern FIT =
        Pattern.compile(
            NOMINAL
                + " ?(?<fit>(?:js|JS|cd|CD|ef|EF|fg|FG|z[abc]|Z[ABC]|(?<= )[eE]|[a-df-zA-DF-Z])\\d\\d?)");
    static final Pattern LEADING =
        Pattern.compile(
            "(?<number>\\D*\\d(?:[\\d.,'/]|[ -](?=\\d+/\\d)| (?=\\d{3})|[eE][-+]?(?=\\d))*+)(?<rest>.*)");
    static final Pattern ONE_SIDED =
        Pattern.compile(NOMINAL + " (?<one>[-+][\\d.,]+ ?" + UNIT + ")");
  }

  /** A length and its two signed deviations, in mm. */
  private record Band(double nominal, double one, double other) {}

  /** The notch with each toleranced length replaced by its nominal value. */
  Value lift(Value notch) {
    return new Value(lift(notch, ""), notch.units());
  }

  /** What was lifted, by the keys that the notch has for its lengths. */
  List<DrawingTolerance> of(Notch notch) {
    if (found.isEmpty()) {
      return List.of();
    }
    Set<String> lengths = NotchLengths.of(notch).keySet();
    List<DrawingTolerance> tolerances = new ArrayList<>();
    for (DrawingTolerance tolerance : found) {
      boolean oneArc =
          Names.same(tolerance.key(), "fillet") || Names.same(tolerance.key(), "fillet.radii[0]");
      String key = Names.find(tolerance.key(), lengths);
      key = key == null && oneArc ? Names.find("fillet.radius", lengths) : key;
      if (key == null) {
        throw new BadInput(
            tolerance.key(), "cannot carry a tolerance on this notch. Give its nominal value.");
      }
      tolerances.add(new DrawingTolerance(key, tolerance.lower(), tolerance.upper()));
    }
    return tolerances;
  }

  /** A quantity's text, with or without a tolerance, so that it no longer needs the case's unit. */
  public static String withUnit(String text, String unit) {
    Matcher number = Forms.LEADING.matcher(NumberText.plain(text));
    if (!number.matches()) {
      return text;
    }
    String rest = number.group("rest").strip();
    if (rest.isEmpty()) {
      return number.group("number").strip() + " " + unit;
    }
    boolean tolerance = "±+-0".indexOf(rest.charAt(0)) >= 0 || Forms.FIT.matcher(text).matches();
    boolean ownUnit = rest.matches(".*\\d ?(?i:mm|cm|m|in|inch|\")");
    return tolerance && !ownUnit ? number.group("number").strip() + " " + unit + " " + rest : text;
  }

  /** A hub's interference: one value, a list of its two limits, or a length with a tolerance. */
  static Interference interference(Value value) {
    if (value.node() instanceof Node.Items) {
      List<Double> limits = value.list(2, Value::length);
      if (limits.size() == 2) {
        return new Interference(limits.get(0), limits.get(1), null);
      }
    }
    if (value.node() instanceof Node.Text text
        && text.text().matches("[A-Za-z]+\\d+ ?/ ?[A-Za-z]+\\d+")) {
      throw new BadInput(
          "", "is {}, which is an ISO fit. Give it as \"fit\".", Names.quoted(text.text()));
    }
    Band band = band(value, "");
    return band == null
        ? Interference.of(value.length())
        : new Interference(
            band.nominal + Math.min(band.one, band.other),
            band.nominal + Math.max(band.one, band.other),
            null);
  }

  /** What was lifted, by the paths under which it was written. */
  List<DrawingTolerance> found() {
    return found;
  }

  Node lift(Value value, String path) {
    Band band = path.isEmpty() ? null : value.read(path, length -> band(length, path));
    if (band != null) {
      found.add(
          new DrawingTolerance(
              path, Math.min(band.one, band.other), Math.max(band.one, band.other)));
      return new Node.Numeral(
          Double.toString(value.units().fromInternal(band.nominal, Dimension.LENGTH)));
    }
    if (value.node() instanceof Node.Members object) {
      Map<String, Node> members = new LinkedHashMap<>(object.members());
      members.replaceAll(
          (key, member) ->
              Names.find(key, NAMES) != null || Names.same(key, Names.NOTE)
                  ? member
                  : lift(
                      new Value(member, value.units()),
                      (path.isEmpty() ? "" : path + ".") + Names.shortened(key)));
      return new Node.Members(members);
    }
    if (value.node() instanceof Node.Items list) {
      List<Node> items = new ArrayList<>();
      for (Node item : list.items()) {
        items.add(lift(new Value(item, value.units()), path + "[" + items.size() + "]"));
      }
      return Node.of(items);
    }
    return value.node();
  }

  private static @Nullable Band band(Value value, String path) {
    if (value.node() instanceof Node.Text text
        && text.text().length() <= FileLimits.QUANTITY_LENGTH) {
      String plain = NumberText.plain(text.text());
      Matcher fit = Forms.FIT.matcher(plain);
      return fit.matches() ? fit(fit, value, Names.fold(path)) : written(plain, value);
    }
    Fields given = value.isObject() ? value.anyFields() : new Fields(Node.EMPTY, value.units());
    boolean banded =
        given.has(BandKeys.NOMINAL) || given.has(BandKeys.MIN) || given.has(BandKeys.MAX);
    return banded ? spelt(value.fields(BandKeys.GROUP)) : null;
  }

  private static Band fit(Matcher parts, Value value, String key) {
    boolean hole =
        key.endsWith("bore") || key.endsWith("holediameter") || key.matches("borepoints.*diameter");
    String zoneName = parts.group("fit");
    if ((!hole && !key.endsWith("diameter")) || hole != Character.isUpperCase(zoneName.charAt(0))) {
      throw new BadInput(
          "",
          "ends in {}, which is no ISO 286 zone for it. Use small letters (h6) on an outer"
              + " diameter, capitals (H7) on a hole, and ± elsewhere.",
          Names.quoted(zoneName));
    }
    double nominal = length(value, parts.group("nominal"), "");
    Zone zone = Zone.of(nominal, zoneName);
    return new Band(nominal, zone.lower(), zone.upper());
  }

  private static Band spelt(Fields band) {
    for (Key<Double> deviation : List.of(BandKeys.TOLERANCE, BandKeys.PLUS, BandKeys.MINUS)) {
      band.notBoth(BandKeys.MIN, deviation);
      band.notBoth(BandKeys.MAX, deviation);
      Require.notNegative(deviation.name(), Quantity.length(band.get(deviation, 0.0)));
    }
    if (band.has(BandKeys.MIN) || band.has(BandKeys.MAX)) {
      double min = band.get(BandKeys.MIN);
      double max = band.get(BandKeys.MAX);
      Require.within(BandKeys.MIN.name(), Quantity.length(min), Math.min(0, min), max);
      double nominal = band.get(BandKeys.NOMINAL, (min + max) / 2);
      return new Band(nominal, min - nominal, max - nominal);
    }
    band.notBoth(BandKeys.TOLERANCE, BandKeys.PLUS, BandKeys.MINUS);
    double even = band.get(BandKeys.TOLERANCE, 0.0);
    return new Band(
        band.get(BandKeys.NOMINAL), -band.get(BandKeys.MINUS, even), band.get(BandKeys.PLUS, even));
  }

  private static @Nullable Band written(String text, Value value) {
    Matcher even = Forms.EVEN.matcher(text);
    if (even.matches()) {
      Band band = lengths(value, even.group("nominal"), even.group("one"), even.group("one"));
      return new Band(band.nominal, -band.one, band.one);
    }
    Matcher uneven = Forms.UNEVEN.matcher(text);
    if (uneven.matches()) {
      return lengths(value, uneven.group("nominal"), uneven.group("one"), uneven.group("other"));
    }
    Matcher oneSided = Forms.ONE_SIDED.matcher(text);
    return oneSided.matches()
        ? lengths(value, oneSided.group("nominal"), "0", oneSided.group("one"))
        : null;
  }

  /** A unit that is written once holds for all three numbers. */
  private static Band lengths(Value value, String nominal, String one, String other) {
    String ofNominal = unit(nominal);
    String last = unit(other).isEmpty() ? unit(one) : unit(other);
    if (ofNominal.isEmpty() && !last.isEmpty() && Units.toInternal(1, last, Dimension.LENGTH) < 1) {
      // "50 ±8 µm": a fine unit belongs to the deviations alone.
      return new Band(
          length(value, nominal, ""), length(value, one, last), length(value, other, last));
    }
    String ofDeviations = last.isEmpty() ? ofNominal : last;
    return new Band(
        length(value, nominal, last),
        length(value, one, ofDeviations),
        length(value, other, ofDeviations));
  }

  private static double length(Value value, String text, String fallbackUnit) {
    return Value.typed(unit(text).isEmpty() ? text + " " + fallbackUnit : text, value.units())
        .length();
  }

  private static String unit(String text) {
    return NumberText.parse(text, DecimalMark.UNKNOWN).unit();
  }
}
