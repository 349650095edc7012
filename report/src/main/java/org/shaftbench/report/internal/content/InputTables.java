package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.ANGLE;
import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.report.internal.block.Listing;
import org.shaftbench.report.internal.format.Cells;
import org.shaftbench.report.internal.text.NotchText;
import org.shaftbench.report.internal.text.TextPage;

/** What the case says of a shaft, as tables. */
public final class InputTables {
  private final ShaftResult result;
  private final Shaft shaft;
  private final Cells cells;

  public InputTables(ShaftResult result) {
    this.result = result;
    shaft = result.shaft();
    cells = new Cells(result.input().units());
  }

  public List<Listing> all() {
    return List.of(segments(), notches(), bearings(), forces(), gears(), masses());
  }

  private Listing segments() {
    Layout layout = shaft.layout();
    List<List<String>> rows = new ArrayList<>();
    for (Segment segment : shaft.segments()) {
      rows.add(
          List.of(
              cells.length(layout.start(rows.size())),
              cells.length(segment.length()),
              cells.length(segment.diameter()),
              segment.taper() == 0 ? "" : cells.length(segment.endDiameter()),
              segment.bore() == 0 ? "" : cells.length(segment.bore())));
    }
    String mass = result.input().units().format(Dimension.MASS.of(result.mass()), 4);
    return numbers(
        "Segments",
        lengths("From x", "Length", "Diameter", "End diameter", "Bore"),
        rows,
        "The shaft's mass is " + mass + ".");
  }

  private Listing notches() {
    TextPage words = new TextPage(result.input().units());
    List<List<String>> rows =
        result.notches().stream()
            .filter(notch -> !(notch.notch() instanceof PlainSection))
            .sorted(Comparator.comparingDouble(NotchResult::at))
            .map(
                notch ->
                    List.of(
                        cells.length(notch.at()),
                        NotchText.describe(words, notch.notch()),
                        notch.neighbours().stream()
                            .map(cells::length)
                            .collect(Collectors.joining(", "))))
            .toList();
    return new Listing(
        "Steps and features",
        "rll",
        List.of(cells.head("x", LENGTH), "Notch", "Solved with those at"),
        rows,
        "");
  }

  private Listing bearings() {
    List<List<String>> rows = new ArrayList<>();
    for (Bearing bearing : shaft.bearings()) {
      rows.add(
          List.of(
              cells.length(bearing.at()),
              bearing.stiffness() == null
                  ? "rigid"
                  : cells.given(bearing.stiffness(), Dimension.STIFFNESS),
              bearing.type() == null ? "" : bearing.type().key(),
              bearing.locating() ? "locating" : ""));
    }
    return new Listing(
        "Bearings",
        "rrll",
        List.of(cells.head("x", LENGTH), cells.head("Stiffness", Dimension.STIFFNESS), "Type", ""),
        rows,
        "");
  }

  private Listing forces() {
    List<List<String>> rows = new ArrayList<>();
    for (LoadCase duty : shaft.loadCases()) {
      for (Force force : duty.forces()) {
        List<String> row = new ArrayList<>(List.of(duty.name(), cells.length(force.at())));
        row.add(force.length() == 0 ? "" : cells.length(force.length()));
        Stream.of(force.fx(), force.fy(), force.fz())
            .forEach(part -> row.add(cells.range(part, FORCE)));
        Stream.of(force.torque(), force.my(), force.mz())
            .forEach(part -> row.add(cells.range(part, MOMENT)));
        rows.add(row);
      }
    }
    List<String> heads = new ArrayList<>(List.of("Load case"));
    heads.addAll(lengths("x", "Spread over"));
    Stream.of("Fx", "Fy", "Fz").forEach(name -> heads.add(cells.head(name, FORCE)));
    Stream.of("Torque", "My", "Mz").forEach(name -> heads.add(cells.head(name, MOMENT)));
    return new Listing("Forces", "lrrrrrrrr", heads, rows, "");
  }

  private Listing gears() {
    List<List<String>> rows = new ArrayList<>();
    for (LoadCase duty : shaft.loadCases()) {
      for (Gear gear : duty.gears()) {
        rows.add(
            List.of(
                duty.name(),
                cells.length(gear.at()),
                cells.length(gear.pitchDiameter()),
                cells.given(
                    Objects.requireNonNullElse(gear.pressureAngle(), Gear.STANDARD_PRESSURE_ANGLE),
                    ANGLE),
                gear.helixAngle() == 0 ? "" : cells.given(gear.helixAngle(), ANGLE),
                cells.given(Objects.requireNonNullElse(gear.meshAngle(), 0.0), ANGLE),
                cells.range(gear.torque(), MOMENT)));
      }
    }
    List<String> heads = new ArrayList<>(List.of("Load case"));
    heads.addAll(lengths("x", "Pitch diameter"));
    Stream.of("Pressure angle", "Helix angle", "Mesh angle")
        .forEach(name -> heads.add(cells.head(name, ANGLE)));
    heads.add(cells.head("Torque", MOMENT));
    return new Listing("Gears", "lrrrrrr", heads, rows, "");
  }

  private Listing masses() {
    List<List<String>> rows =
        shaft.masses().stream()
            .map(mass -> List.of(cells.length(mass.at()), cells.given(mass.mass(), Dimension.MASS)))
            .toList();
    return numbers(
        "Masses", List.of(cells.head("x", LENGTH), cells.head("Mass", Dimension.MASS)), rows, "");
  }

  private List<String> lengths(String... names) {
    return Arrays.stream(names).map(name -> cells.head(name, LENGTH)).toList();
  }

  private static Listing numbers(
      String title, List<String> heads, List<List<String>> rows, String note) {
    return new Listing(title, "r".repeat(heads.size()), heads, rows, note);
  }
}
