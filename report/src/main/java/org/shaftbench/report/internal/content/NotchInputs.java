package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Interference;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** What the case says of each of a shaft's notches: its shape, its surface and its hub. */
record NotchInputs(ShaftResult result, ShaftCells cells) {
  Block all() {
    List<Block> blocks = new ArrayList<>(List.of(notches()));
    for (NotchResult notch : inOrder()) {
      Table points =
          new NotchDimensions(notch.notch(), List.of(), cells.show())
              .points("The outline of the " + notch.place().describe(cells.show().units()));
      blocks.add(points.note("In the notch's own x, with its small diameter on the left."));
    }
    blocks.add(hubs());
    return Block.of(blocks);
  }

  /** The surface and any given factors, as the method reads them at this notch. */
  static String surface(NotchResult notch) {
    CheckResult check = notch.check();
    Case input = check.input();
    Show show = new Show(input.units());
    List<String> keys = check.proof().traits().treatments();
    StringJoiner words = new StringJoiner(", ");
    if (keys.contains("finish")) {
      words.add(show.given(input.finishOrUsual()));
    }
    if (keys.contains("rz")) {
      words.add(used(check, "rz", input.fatigue().din().rz(), "Rz {} µm"));
    }
    if (keys.contains("kv") && input.fatigue().din().kv() != null) {
      words.add(used(check, "kv", input.fatigue().din().kv(), "KV {}"));
    }
    for (Load load : keys.contains("kf") ? Terms.LOADS : List.<Load>of()) {
      Double kf = input.fatigue().shigley().kf().get(load);
      if (kf != null) {
        words.add(show.words("given Kf {} in {}", kf, LoadNames.words(load)));
      }
    }
    return words.toString();
  }

  private static String used(
      CheckResult check, String key, @Nullable Double given, String template) {
    Show show = new Show(check.input().units());
    return given != null
        ? show.words(template, given)
        : check.assumed().stream()
            .filter(each -> each.key().equals("fatigue." + key))
            .map(each -> show.words(template, each.value()))
            .findFirst()
            .orElse("no roughness applies");
  }

  /** The notch in a line, with the lengths that only a feature has. */
  String shape(NotchResult notch) {
    Show show = cells.show();
    Map<String, Double> lengths =
        notch.notch().byFamily(turned -> Map.of(), NotchLengths::of, Map::of);
    String words =
        NotchWords.describe(show.units(), notch.notch())
            + Stream.of("width", "depth", "radius")
                .filter(lengths::containsKey)
                .map(
                    key -> ", " + key + " " + show.length(Objects.requireNonNull(lengths.get(key))))
                .collect(Collectors.joining());
    List<Feature> features = result.shaft().features();
    for (int i = 0; i < features.size(); i++) {
      if (notch.place().key().equals("features[" + i + "]") && features.get(i).length() > 0) {
        return words + ", " + show.length(features.get(i).length()) + " long";
      }
    }
    return words;
  }

  private List<NotchResult> inOrder() {
    return result.notches().stream()
        .filter(notch -> !notch.isPlain())
        .sorted(Comparator.comparingDouble(NotchResult::at))
        .toList();
  }

  private Table notches() {
    Table table =
        new Table(
            "Steps and features",
            "lrlll",
            "Label",
            cells.show().head("x", Dimension.LENGTH),
            "Notch",
            "Surface",
            "Solved with x");
    for (NotchResult notch : inOrder()) {
      table.row(
          notch.place().label(),
          cells.length(notch.at()),
          shape(notch),
          surface(notch),
          String.join(", ", notch.neighbours().stream().map(cells::length).toList()));
    }
    return table;
  }

  private Table hubs() {
    Show show = cells.show();
    List<String> heads = new ArrayList<>(List.of("Label"));
    Stream.of("x", "Length", "Outer Ø", "Chamfer", "Interference")
        .forEach(name -> heads.add(show.head(name, Dimension.LENGTH)));
    heads.addAll(
        List.of(
            "Friction",
            show.head("E", Dimension.STRESS),
            "ν",
            show.head("Density", Dimension.DENSITY)));
    Table table = new Table("Hubs", "lrrrrrrrrr", heads);
    List<Feature> features = result.shaft().features();
    for (int i = 0; i < features.size(); i++) {
      ShrunkHub hub = features.get(i).notch().hub();
      if (hub != null) {
        table.row(
            result.shaft().labels().of("features", i),
            cells.length(features.get(i).at()),
            cells.length(hub.length()),
            cells.length(hub.outerDiameter()),
            hub.chamfer() == 0 ? "" : cells.length(hub.chamfer()),
            interference(hub.interference()),
            show.given(Objects.requireNonNullElse(hub.friction(), ShrunkHub.USUAL_FRICTION)),
            own(hub.youngsModulus(), Dimension.STRESS),
            own(hub.poisson(), Dimension.NUMBER),
            own(hub.density(), Dimension.DENSITY));
      }
    }
    return table;
  }

  private String interference(Interference limits) {
    if (limits.fit() != null) {
      return limits.fit();
    }
    return cells.length(limits.least())
        + (limits.greatest() > limits.least() ? " to " + cells.length(limits.greatest()) : "");
  }

  private String own(@Nullable Double value, Dimension dimension) {
    return value == null ? "the shaft's" : cells.given(value, dimension);
  }
}
