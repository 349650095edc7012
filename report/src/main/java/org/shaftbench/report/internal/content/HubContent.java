package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.SeatProof;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.GapCurve;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.Joint;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.fea.internal.contact.SeatedStress;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.HubFigures;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** What a hub does to a notch, and how it sits. */
public final class HubContent {
  private static final int PLOT_HEIGHT = 200;

  private HubContent() {}

  /** The section of a notch; nothing for one without a hub. */
  static Block section(ScfResult scf, @Nullable CheckResult check, Engine engine) {
    HubResult hub = scf.hub();
    if (hub == null) {
      return Block.of();
    }
    Show show = new Show(scf.input().units()).upTo(hub.joint().holdingTorque(), Dimension.MOMENT);
    return Block.section(
        "The hub, in contact with friction",
        new Block.Group(detail -> List.of(factors(hub, FactorContent.loads(check, detail)))),
        fits(hub, show),
        Block.text(weaker(check == null ? null : check.assessment().seat())),
        Block.text(holding(hub.joint(), show)),
        Block.from(Detail.REPORT, () -> pictures(scf, hub, engine)));
  }

  /** A row for each press fit of a shaft that is a body. */
  public static Table joints(ShaftResult result) {
    return joints(result, result.notches());
  }

  static Table joints(ShaftResult result, List<NotchResult> notches) {
    Show show = ShaftFigures.show(result);
    Table table =
        new Table(
            "Fits of the hubs",
            "lrrrrlrrr",
            "Label",
            show.head("x", Dimension.LENGTH),
            show.head("Interference", Dimension.LENGTH),
            show.head("Pressure", Dimension.STRESS),
            show.head("Slip", Dimension.LENGTH),
            "Opens",
            show.head("Holds", Dimension.MOMENT),
            show.head("Torque", Dimension.MOMENT),
            "Safety");
    double required = result.required().of(Requirement.Kind.SLIPPING);
    for (NotchResult notch : notches) {
      Joint joint = notch.joint();
      if (joint != null) {
        table.row(
            notch.place().label(),
            show.bare(notch.at(), Dimension.LENGTH, 6),
            range(joint, limit -> show.bare(limit.interference(), Dimension.LENGTH, 4)),
            range(joint, limit -> show.bare(limit.pressure(), Dimension.STRESS, 3)),
            slip(joint.slipRange(), show),
            joint.opens() ? "yes" : "no",
            show.number(joint.holdingTorque(), Dimension.MOMENT),
            show.number(joint.torque(), Dimension.MOMENT),
            Phrase.of(Show.safety(joint.slipSafety(), required))
                .tone(joint.slipSafety() >= required ? Tone.PLAIN : Tone.BAD));
      }
    }
    return table.note(
        "The safety is against slipping, under the torque that enters through the hub and no key takes.");
  }

  /**
   * The factor that a proof takes under a load, by the principal or the von Mises stress; blank if
   * it does not act.
   */
  static Phrase used(HubResult hub, Load load, boolean principal) {
    LoadFactors factors = hub.worst().factors().get(load);
    Duty duty = hub.duty();
    return Phrase.of(
        duty == null || !duty.has(load)
            ? ""
            : Show.factor(principal ? factors.kt() : factors.ktVonMises()));
  }

  private static Table factors(HubResult hub, List<Load> loads) {
    FeFactors bare = hub.model().bare();
    Table table = new Table("", "lrrr", "Kt, principal", "Bending", "Torsion", "Axial");
    row(table, Phrase.of("Without the hub"), load -> Phrase.of(Show.factor(bare.get(load).kt())));
    SeatedStress stress = hub.worst().stress();
    if (stress != null) {
      row(
          table,
          Phrase.of("With the hub").aside("±" + Show.error(stress.error())),
          load -> {
            Phrase used = used(hub, load, true);
            return used.text().isEmpty()
                ? used
                : used.aside(
                    Show.signedPercent(
                        hub.worst().factors().get(load).kt() / bare.get(load).kt() - 1));
          });
      table.strong(true);
    }
    row(
        table,
        Phrase.of("If it slid freely"),
        load -> Phrase.of(Show.factor(hub.limits().sliding().get(load))));
    row(
        table,
        Phrase.of("If it stuck"),
        load -> Phrase.of(Show.factor(hub.limits().sticking().get(load))));
    return table
        .columns(
            IntStream.rangeClosed(0, Terms.LOADS.size())
                .filter(column -> column == 0 || loads.contains(Terms.LOADS.get(column - 1)))
                .toArray())
        .note(
            hub.duty() == null
                ? "Between these limits the factor depends on the loads. Give them, and run check."
                : stress == null
                    ? ""
                    : "With the hub, the factors are those of the most severe loads."
                        + (hub.joint().hub().entering() == null
                            ? ""
                            : " The last two rows leave out the shear force and the loads that enter through the hub, so they are no bounds here."));
  }

  private static void row(Table table, Phrase name, Function<Load, Phrase> cell) {
    table.row(Stream.concat(Stream.of(name), Terms.LOADS.stream().map(cell)).toList());
  }

  private static Table fits(HubResult hub, Show show) {
    Table table =
        new Table(
            "",
            "rrrrrl",
            show.head("Interference", Dimension.LENGTH),
            show.head("Pressure", Dimension.STRESS),
            "Kt, " + LoadNames.words(hub.leading()),
            show.head("Fit at the peak", Dimension.STRESS),
            show.head("Slip", Dimension.LENGTH),
            "Opens");
    for (int i = 0; i < hub.fits().size(); i++) {
      Joint.AtLimit limit = hub.joint().limits().get(i);
      SeatedStress stress = hub.fits().get(i).stress();
      Double kt = hub.fits().get(i).kt(hub.leading());
      table.row(
          show.bare(limit.interference(), Dimension.LENGTH, 4),
          show.number(limit.pressure(), Dimension.STRESS),
          kt == null ? "" : Show.factor(kt),
          stress == null ? "" : show.bare(stress.assemblyStress(), Dimension.STRESS, 3),
          stress == null ? "" : slip(limit.slipRange(), show),
          stress == null ? "" : limit.opens() ? "yes" : "no");
    }
    return table.note(
        "The pressure is that after assembly, at the middle of the seat."
            + (hub.worst().stress() == null
                ? ""
                : " The slip is its range at the edge nearest the fillet. A tension from the fit counts as a mean stress."));
  }

  private static String weaker(@Nullable SeatProof seat) {
    return seat == null
        ? ""
        : "The "
            + (seat.governs() ? "seat" : "fillet")
            + " governs: the fatigue safety is "
            + Show.safety(seat.fillet().fatigue())
            + " in the fillet, and "
            + Show.safety(seat.proof().safety().fatigue())
            + " at the seat's edges, by the measured factor for fretting.";
  }

  private static String holding(Joint joint, Show show) {
    String holds =
        "Friction holds a torque of " + show.quantity(joint.holdingTorque(), Dimension.MOMENT);
    if (joint.torque() == 0) {
      return holds + ".";
    }
    return holds
        + (joint.hub().entering() == null
            ? ". The hub idles; if the torque entered through it, the safety against slipping would be "
            : ", a safety against slipping of ")
        + Show.safety(joint.slipSafety())
        + ".";
  }

  private static Block pictures(ScfResult scf, HubResult hub, Engine engine) {
    UnitSystem units = scf.input().units();
    Block pressure =
        new Block.Picture(
            () -> HubFigures.pressure(hub, units),
            PLOT_HEIGHT,
            "The pressure along the seat. At an edge it has no bound.");
    Block slip =
        hub.worst().stress() == null
            ? Block.of()
            : new Block.Picture(
                () -> HubFigures.slip(hub, units),
                PLOT_HEIGHT,
                "The slip, which causes fretting. Where it is 0, the hub sticks.");
    ShrunkHub own = scf.notch().hub();
    return Block.of(
        new Block.Pair(pressure, slip),
        own == null
            ? Block.of()
            : new Block.Picture(
                () ->
                    HubFigures.gap(
                        GapCurve.of(scf.input(), hub, hub.leading(), engine),
                        own.gap(),
                        hub,
                        units),
                PLOT_HEIGHT,
                "The factor with only the hub's gap changed."));
  }

  private static String range(Joint joint, Function<Joint.AtLimit, String> figure) {
    List<Joint.AtLimit> limits = joint.limits();
    return (limits.size() > 1 ? figure.apply(limits.get(1)) + " to " : "")
        + figure.apply(limits.get(0));
  }

  /** A slip under a tenth of a µm is the solver's rounding. */
  private static String slip(double mm, Show show) {
    return show.bare(mm < 1e-4 ? 0 : mm, Dimension.LENGTH, 2);
  }
}
