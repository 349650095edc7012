package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.ANGLE;
import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.MASS;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.STIFFNESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.load.HistorySource;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.BoreStep;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.RecordedLoads;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.ShaftLengths;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** What the case says of a shaft, as tables. */
final class InputTables {
  private final ShaftResult result;
  private final Shaft shaft;
  private final Show show;
  private final ShaftCells cells;

  InputTables(ShaftResult result) {
    this.result = result;
    shaft = result.shaft();
    show = ShaftFigures.show(result);
    cells = new ShaftCells(show);
  }

  Block all() {
    Table settings = CaseInputs.materialAndMethod(result.input());
    return Block.of(
        segments(),
        new NotchInputs(result, cells).all(),
        tolerances(),
        bearings(),
        loadCases(),
        forces(),
        gears(),
        recorded(),
        new Block.Pair(settings, masses()));
  }

  private Table segments() {
    List<String> heads = new ArrayList<>(List.of("Label"));
    heads.addAll(heads(LENGTH, "From x", "Length", "Diameter", "End diameter", "Bore"));
    heads.add("Step in the bore, at the right end");
    Table table = new Table("Segments", "lrrrrrl", heads);
    for (Segment segment : shaft.segments()) {
      table.row(
          shaft.labels().of("segments", table.rows().size()),
          cells.length(shaft.layout().start(table.rows().size())),
          cells.length(segment.length()),
          cells.length(segment.diameter()),
          segment.taper() == 0 ? "" : cells.length(segment.endDiameter()),
          segment.bore() == 0 ? "" : cells.length(segment.bore()),
          boreStep(segment.boreStep()));
    }
    StringBuilder note =
        new StringBuilder("The shaft's mass is " + show.quantity(result.mass(), MASS) + ".");
    for (int i = 0; i < shaft.segments().size(); i++) {
      Flange bolts = shaft.segments().get(i).flange();
      if (bolts != null) {
        note.append(
            " Its "
                + (i == 0 ? "left" : "right")
                + " end is a flange with bolts of "
                + show.length(bolts.boltDiameter())
                + " on a circle of "
                + show.length(bolts.boltCircle())
                + ".");
      }
    }
    return table.note(note.toString());
  }

  private Table tolerances() {
    List<String> heads = new ArrayList<>(List.of("Label", "Length"));
    heads.addAll(heads(LENGTH, "Nominal", "Least", "Largest"));
    Table table = new Table("Tolerances", "llrrr", heads);
    Map<String, Double> lengths = ShaftLengths.of(shaft);
    for (DrawingTolerance band : result.input().tolerances()) {
      double nominal = Objects.requireNonNull(lengths.get(band.key()));
      table.row(
          shaft.labels().of(band.key().substring(0, band.key().indexOf('.'))),
          band.key(),
          cells.length(nominal),
          cells.length(nominal + band.lower()),
          cells.length(nominal + band.upper()));
    }
    return table;
  }

  private String boreStep(@Nullable BoreStep step) {
    return step == null
        ? ""
        : show.words("{}, face at {}°", show.radius(step.radius()), step.faceAngle());
  }

  private Table loadCases() {
    Table table =
        new Table(
            "Load cases",
            "lrrrrl",
            "Load case",
            show.head("Speed", Dimension.SPEED),
            "Hours",
            "Cycles",
            "Peak factor",
            "");
    for (LoadCase duty : shaft.loadCases()) {
      Double cycles = duty.cycles();
      Double hours = cycles == null ? null : Lifetime.at(cycles, duty.speed()).duration(null);
      String endless =
          result.input().fatigue().lifetime() == null ? "without end" : "as designed for";
      table.row(
          duty.name(),
          duty.speed() == null ? "" : show.given(duty.speed()),
          hours == null ? "" : Show.count(hours, 6),
          cycles != null ? Show.count(cycles, 6) : duty.endless() ? endless : "as recorded",
          show.given(Objects.requireNonNullElse(duty.peakFactor(), 1.0)),
          Boolean.FALSE.equals(duty.rotating()) ? "at rest" : "rotating");
    }
    return table;
  }

  private String limits(Gear.Teeth teeth) {
    StringJoiner words = new StringJoiner(", ");
    if (teeth.crowned()) {
      words.add("crowned");
    }
    if (teeth.maxSlope() != null) {
      words.add(show.words("slope ≤ {} rad", teeth.maxSlope()));
    }
    if (teeth.maxDeflection() != null) {
      words.add("deflection ≤ " + show.length(teeth.maxDeflection()));
    }
    return words.toString();
  }

  private Table bearings() {
    Table table =
        new Table(
            "Bearings",
            "lrrrrlll",
            "Label",
            show.head("x", LENGTH),
            show.head("Length", LENGTH),
            show.head("Stiffness", STIFFNESS),
            "Slope allowed [rad]",
            "Type",
            "",
            "");
    for (Bearing bearing : shaft.bearings()) {
      table.row(
          shaft.labels().of("bearings", table.rows().size()),
          cells.length(bearing.at()),
          bearing.length() == 0 ? "" : cells.length(bearing.length()),
          bearing.stiffness() == null ? "rigid" : cells.given(bearing.stiffness(), STIFFNESS),
          bearing.maxSlope() == null ? "" : show.given(bearing.maxSlope()),
          bearing.type() == null ? "" : bearing.type().key(),
          bearing.locating() ? "locating" : "",
          bearing.clamped() ? "clamped" : "");
    }
    return table;
  }

  private Table forces() {
    List<String> heads = new ArrayList<>(List.of("Load case"));
    heads.addAll(heads(LENGTH, "x", "Spread over"));
    heads.addAll(heads(FORCE, "Fx", "Fy", "Fz"));
    heads.addAll(heads(MOMENT, "Torque", "My", "Mz"));
    Table table = new Table("Forces", "lrrrrrrrr", heads);
    for (LoadCase duty : shaft.loadCases()) {
      for (Force force : duty.forces()) {
        List<String> row = new ArrayList<>(List.of(duty.name(), cells.length(force.at())));
        row.add(force.length() == 0 ? "" : cells.length(force.length()));
        Stream.of(force.fx(), force.fy(), force.fz())
            .forEach(part -> row.add(cells.range(part, FORCE)));
        Stream.of(force.torque(), force.my(), force.mz())
            .forEach(part -> row.add(cells.range(part, MOMENT)));
        if (force.length() > 0 || row.stream().skip(3).anyMatch(cell -> !cell.isEmpty())) {
          table.row(row);
        }
      }
    }
    return table;
  }

  private Table gears() {
    List<String> heads = new ArrayList<>(List.of("Load case", "Label"));
    heads.addAll(heads(LENGTH, "x", "Pitch diameter"));
    heads.add("Module [mm]");
    heads.addAll(heads(ANGLE, "Pressure angle", "Helix angle", "Mesh angle", "Pitch angle"));
    heads.add("Apex");
    heads.add(show.head("Torque", MOMENT));
    heads.add("Teeth");
    Table table = new Table("Gears", "llrrrrrrrlrl", heads);
    for (LoadCase duty : shaft.loadCases()) {
      for (Gear gear : duty.gears()) {
        Gear.Bevel bevel = gear.bevel();
        Double module = gear.teeth().module();
        table.row(
            duty.name(),
            shaft.labels().of(gear.place()),
            cells.length(gear.at()),
            cells.length(gear.pitchDiameter()),
            module == null ? "" : Numbers.significant(module, 4),
            cells.given(
                Objects.requireNonNullElse(gear.pressureAngle(), Gear.STANDARD_PRESSURE_ANGLE),
                ANGLE),
            gear.helixAngle() == 0 ? "" : cells.given(gear.helixAngle(), ANGLE),
            cells.given(Objects.requireNonNullElse(gear.meshAngle(), 0.0), ANGLE),
            bevel == null ? "" : cells.given(bevel.pitchAngle(), ANGLE),
            bevel == null ? "" : Terms.lower(bevel.apex()),
            cells.range(gear.torque(), MOMENT),
            limits(gear.teeth()));
      }
    }
    return table;
  }

  private Table recorded() {
    Table table =
        new Table(
            "Loads that follow a history",
            "llrlll",
            "Load case",
            "File",
            "Hours",
            "Load",
            "Column",
            "Factor");
    for (LoadCase duty : shaft.loadCases()) {
      RecordedLoads history = duty.history();
      if (history != null) {
        HistorySource source = history.source();
        history
            .factors()
            .forEach(
                (load, factor) ->
                    table.row(
                        duty.name(),
                        source.file(),
                        source.hours() == null ? "" : show.given(source.hours()),
                        recordedLoad(duty, load),
                        source.columns().getOrDefault(load, ""),
                        show.given(factor)));
      }
    }
    return table;
  }

  /** Such as "Fy at x = 0 mm", for the path of a load. */
  private String recordedLoad(LoadCase duty, String path) {
    int dot = path.lastIndexOf('.');
    String place = path.substring(0, Math.max(0, dot));
    return Stream.concat(
            duty.forces().stream().filter(force -> force.place().equals(place)).map(Force::at),
            duty.gears().stream().filter(gear -> gear.place().equals(place)).map(Gear::at))
        .findFirst()
        .map(at -> Terms.capital(path.substring(dot + 1)) + " at x = " + show.length(at))
        .orElse(path);
  }

  private Table masses() {
    Table table = new Table("", "rr", show.head("Carried at x", LENGTH), show.head("Mass", MASS));
    shaft
        .carried()
        .forEach(mass -> table.row(cells.length(mass.at()), cells.given(mass.mass(), MASS)));
    return table;
  }

  private List<String> heads(Dimension dimension, String... names) {
    return Arrays.stream(names).map(name -> show.head(name, dimension)).toList();
  }
}
