package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.SPEED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Reaction;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.SpeedMargin;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.report.internal.block.Listing;
import org.shaftbench.report.internal.format.Cells;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;

/** The results of a shaft as tables. */
public final class ShaftTables {
  private final ShaftResult result;
  private final Cells cells;
  private final Requirement required;

  /** The tables of this check. */
  public ShaftTables(ShaftResult result) {
    this.result = result;
    cells = new Cells(result.input().units());
    required = result.required();
  }

  /** A row for each notch, the weakest first. */
  public Listing notches() {
    List<List<String>> rows = new ArrayList<>();
    for (NotchResult notch : result.notches()) {
      Loads loads = notch.loads();
      Map<Load, Double> kf = notch.check().proof().kf();
      rows.add(
          List.of(
              String.valueOf(rows.size() + 1),
              name(notch),
              cells.length(notch.at()),
              cells.length(notch.notch().nominalDiameter()),
              cells.number(loads.bending().largest(), MOMENT),
              cells.number(loads.torque().largest(), MOMENT),
              factor(kf.get(Load.BENDING)),
              factor(kf.get(Load.TORSION)),
              Cells.safety(notch.safety().fatigue(), required.fatigue()),
              Cells.safety(notch.safety().againstYield(), required.againstYield()),
              damage(notch.damageSum()),
              notch.check().assessment().converged() ? Cells.verdict(notch.passed()) : "UNSURE"));
    }
    Traits.Symbols symbols = result.governing().check().proof().traits().symbols();
    return new Listing(
        "Notches, the weakest first",
        "rlrrrrrrrrrl",
        List.of(
            "#",
            "Notch",
            cells.head("x", LENGTH),
            cells.head("d", LENGTH),
            cells.head("M", MOMENT),
            cells.head("T", MOMENT),
            symbols.kf(),
            symbols.kfs(),
            "Fatigue",
            "Yield",
            "Damage",
            ""),
        rows,
        (rows.stream().anyMatch(row -> row.get(1).endsWith("*"))
                ? "* Tabulated factors, not FE. "
                : "")
            + "M and T are those of each notch's worst section"
            + (result.hasLoadCases() ? " and load case." : "."));
  }

  /** Each load case alone; no rows if the shaft names none. */
  public Listing loadCases() {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; result.hasLoadCases() && i < result.duties().size(); i++) {
      LoadCase duty = result.duties().get(i).duty();
      Safety safety = result.safety(i);
      NotchResult weakest = result.weakest(i);
      Damage damage = result.governing().duties().get(i).proof().damage();
      rows.add(
          List.of(
              duty.name(),
              duty.cycles() == null ? "" : Show.cycles(duty.cycles()),
              weakest.place().describe(result.input().units()),
              Cells.safety(safety.fatigue(), required.fatigue()),
              Cells.safety(safety.againstYield(), required.againstYield()),
              damage == null ? "" : damage(OptionalDouble.of(damage.sum())),
              i == result.governing().worstDuty() ? "governs" : ""));
    }
    return new Listing(
        "Load cases, each alone",
        "lrlrrrl",
        List.of("Load case", "Cycles", "Weakest", "Fatigue", "Yield", "Damage", ""),
        rows,
        result.damage().isPresent()
            ? "The damage is that at the notch that governs the shaft."
            : "");
  }

  /** The forces of the bearings on the shaft. */
  public Listing reactions() {
    List<List<String>> rows = new ArrayList<>();
    for (DutyResult duty : result.duties()) {
      for (Reaction reaction : duty.diagrams().reactions()) {
        rows.add(
            List.of(
                duty.duty().name(),
                cells.length(reaction.at()),
                cells.range(reaction.fx(), FORCE),
                cells.range(reaction.fy(), FORCE),
                cells.range(reaction.fz(), FORCE),
                cells.number(reaction.radial().magnitude(), FORCE)));
      }
    }
    return new Listing(
            "Forces of the bearings on the shaft",
            "lrrrrr",
            List.of(
                "Load case",
                cells.head("x", LENGTH),
                cells.head("Fx", FORCE),
                cells.head("Fy", FORCE),
                cells.head("Fz", FORCE),
                cells.head("Radial", FORCE)),
            rows,
            "")
        .compact();
  }

  /** The magnitudes at the stations, under one load case. */
  public Listing stations(DutyResult duty) {
    List<List<String>> rows = new ArrayList<>();
    boolean axial = duty.stations().stream().anyMatch(station -> station.axial() > 0);
    for (DutyResult.Station station : duty.stations()) {
      rows.add(
          List.of(
              cells.length(station.at()),
              cells.number(station.shear(), FORCE),
              cells.number(station.moment(), MOMENT),
              cells.number(station.torque(), MOMENT),
              axial ? cells.number(station.axial(), FORCE) : "",
              Cells.angle(station.slope()),
              cells.number(station.deflection(), LENGTH),
              Cells.angle(station.twist())));
    }
    return new Listing(
        "Stations" + (result.hasLoadCases() ? " under “" + duty.duty().name() + "”" : ""),
        "rrrrrrrr",
        List.of(
            cells.head("x", LENGTH),
            cells.head("Shear", FORCE),
            cells.head("Moment", MOMENT),
            cells.head("Torque", MOMENT),
            cells.head("Axial", FORCE),
            "Slope [rad]",
            cells.head("Deflection", LENGTH),
            "Twist [rad]"),
        rows,
        "The largest moment is "
            + summit(duty, Bend.MOMENT, MOMENT)
            + ", the largest deflection "
            + summit(duty, Bend.DEFLECTION, LENGTH)
            + ".");
  }

  /** Slopes and deflections against their limits. */
  public Listing stiffness() {
    List<List<String>> rows = new ArrayList<>();
    String unit = result.input().units().symbol(LENGTH);
    for (StiffnessLimit limit : result.limits()) {
      boolean slope = limit.kind() == Bend.SLOPE;
      DoubleFunction<String> shown =
          value -> slope ? Cells.angle(value) : cells.number(value, LENGTH);
      rows.add(
          List.of(
              limit.part(),
              slope ? "slope, rad" : "deflection, " + unit,
              cells.length(limit.at()),
              shown.apply(limit.value()),
              shown.apply(limit.allowed()),
              Show.percent(limit.utilisation()),
              limit.loadCase(),
              Cells.verdict(limit.passed())));
    }
    return new Listing(
        "Stiffness",
        "llrrrrll",
        List.of(
            "Part",
            "Limit on",
            cells.head("x", LENGTH),
            "Value",
            "Allowed",
            "Used",
            "Load case",
            ""),
        rows,
        "");
  }

  /** The critical speeds, each with the running speeds that are nearest to it. */
  public Listing speeds() {
    List<List<String>> rows = new ArrayList<>();
    for (double critical : result.criticalSpeeds()) {
      Optional<SpeedMargin> near =
          result.speeds().stream()
              .filter(speed -> speed.criticalSpeed() == critical)
              .min(Comparator.comparingDouble(SpeedMargin::margin));
      rows.add(
          List.of(
              String.valueOf(rows.size() + 1),
              cells.number(critical, SPEED),
              near.map(speed -> cells.given(speed.speed(), SPEED)).orElse(""),
              near.map(speed -> Show.percent(speed.margin())).orElse(""),
              near.map(speed -> Cells.verdict(speed.passed())).orElse("")));
    }
    return new Listing(
            "Bending critical speeds",
            "rrrrl",
            List.of(
                "Mode", cells.head("Critical", SPEED), cells.head("Running", SPEED), "Margin", ""),
            rows,
            "")
        .compact();
  }

  /** The diameter that each notch needs. */
  public static Listing needs(ShaftSize size) {
    UnitSystem units = size.check().input().units();
    Cells cells = new Cells(units);
    List<List<String>> rows = new ArrayList<>();
    for (ShaftSize.Need need : size.needs()) {
      Optional<SizeResult> found = Optional.ofNullable(need.size());
      boolean idle = Double.isInfinite(need.notch().margin());
      rows.add(
          List.of(
              String.valueOf(rows.size() + 1),
              name(need.notch()),
              cells.length(need.notch().at()),
              cells.length(need.diameter()),
              found
                  .map(one -> new Shown(units).atLeast(one.diameter()).replaceFirst(" .*", ""))
                  .orElse(idle ? "any" : "none"),
              found.map(SizeResult::preferred).map(one -> cells.length(one.diameter())).orElse(""),
              found.map(one -> one.governing().key()).orElse(""),
              need.notch().passed() ? "" : "TOO SMALL"));
    }
    return new Listing(
        "Diameters that the notches need",
        "rlrrrrll",
        List.of(
            "#",
            "Notch",
            cells.head("x", LENGTH),
            cells.head("Drawn", LENGTH),
            cells.head("Needed", LENGTH),
            cells.head("Preferred", LENGTH),
            "Set by",
            ""),
        rows,
        "Each is the notch's small diameter: a groove's root, an undercut's seat.");
  }

  private String summit(DutyResult duty, Bend bend, Dimension dimension) {
    UnitSystem units = result.input().units();
    int point = duty.summit(bend);
    return cells.number(duty.diagrams().peak(bend, point), dimension)
        + " "
        + units.symbol(dimension)
        + " at x = "
        + units.format(Quantity.length(duty.diagrams().grid().position(point)), 4);
  }

  private static String name(NotchResult notch) {
    Side side = notch.place().side();
    if (side != null) {
      return "plain, " + Show.name(side);
    }
    boolean tabulated = notch.check().assessment().source().equals("tabulated");
    return notch.place().name() + (tabulated ? "*" : "");
  }

  private static String factor(@Nullable Double value) {
    return value == null ? "" : Numbers.fixed(value, 2);
  }

  private static String damage(OptionalDouble sum) {
    if (sum.isEmpty()) {
      return "";
    }
    return sum.getAsDouble() > 0 && sum.getAsDouble() < 1e-4
        ? "< 0.0001"
        : Numbers.significant(sum.getAsDouble(), 3);
  }
}
