package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** A notch's dimensions with their tolerances, as tables. */
record NotchDimensions(Notch notch, List<DrawingTolerance> tolerances, Show show) {
  private static final Pattern RADIUS = Pattern.compile("fillet\\.radii\\[(\\d+)]");
  private static final Map<String, String> NAMES =
      Map.of("smallDiameter", "Small diameter d", "largeDiameter", "Large diameter D");

  /** Every dimension but a profile's points. */
  Table lengths() {
    NotchWords words = NotchWords.of(show.units(), notch);
    Table table = new Table("", "lr", "Notch", words.kind());
    NotchLengths.of(notch)
        .forEach(
            (key, length) -> {
              if (length != 0 && !key.startsWith("points") && !key.startsWith("bore")) {
                table.row(name(key), length(key, length));
              }
            });
    ShrunkHub hub = notch.hub();
    if (hub != null) {
      table.row("Hub's seat", Terms.lower(hub.seat()));
      Optional.ofNullable(hub.interference().fit()).ifPresent(fit -> table.row("Hub's fit", fit));
      Optional.ofNullable(hub.friction())
          .ifPresent(value -> table.row("Friction", show.given(value)));
      Optional.ofNullable(hub.youngsModulus())
          .ifPresent(
              value -> table.row("Hub's Young's modulus", show.given(Quantity.stress(value))));
      Optional.ofNullable(hub.poisson())
          .ifPresent(value -> table.row("Hub's Poisson's ratio", show.given(value)));
    }
    words.more().forEach(fact -> table.row(fact.getKey(), show.given(fact.getValue())));
    return table.row(
        words.borePoints().isEmpty() ? "Bore" : "Bore of that section",
        notch.bore() > 0 ? length("bore", notch.bore()) : "none");
  }

  /** A profile's points; an empty table for any other notch. */
  Table points(String title) {
    Table table = new Table(title, "lrrr", "Point", "x", "Diameter", "Radius");
    NotchWords words = NotchWords.of(show.units(), notch);
    addPoints(table, "points", "P", words.points());
    addPoints(table, "borePoints", "B", words.borePoints());
    return table;
  }

  private void addPoints(Table table, String list, String letter, List<Profile.Corner> points) {
    for (int i = 0; i < points.size(); i++) {
      Profile.Corner point = points.get(i);
      String key = list + "[" + i + "].";
      table.row(
          letter + (i + 1),
          length(key + "x", point.x()),
          length(key + "diameter", point.diameter()),
          point.radius() > 0 ? length(key + "radius", point.radius()) : "–");
    }
  }

  private static String name(String key) {
    Matcher radius = RADIUS.matcher(key);
    if (radius.matches()) {
      return "Fillet radius " + (Integer.parseInt(radius.group(1)) + 1);
    }
    String spaced = key.replaceAll("(?<=[a-z])(?=[A-Z])|\\.", " ");
    return NAMES.getOrDefault(key, Terms.capital(spaced.toLowerCase(Locale.ROOT)));
  }

  private String length(String key, double mm) {
    return show.given(Quantity.length(mm))
        + tolerances.stream()
            .filter(tolerance -> tolerance.key().equals(key))
            .map(band -> " (" + signed(band.upper()) + " / " + signed(band.lower()) + ")")
            .collect(Collectors.joining());
  }

  private String signed(double mm) {
    return (mm > 0 ? "+" : "") + show.bare(mm, Dimension.LENGTH, 6);
  }
}
