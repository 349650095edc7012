package org.shaftbench.design.internal.factor;

import static org.shaftbench.analytic.internal.LoadNames.words;
import static org.shaftbench.model.internal.Quantity.length;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.DinTables;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.NotchTables;
import org.shaftbench.analytic.internal.notch.ShigleyTables;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.ScfOptions.Measure;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * Takes a notch's factors from the source that the case names, so that fatigue treats all alike.
 */
public record FactorLookup(Case input, Notch notch, @Nullable FeFactors fea, Strengths strengths) {
  /** The code of the warning that a chart does not cover the notch. */
  public static final String OUT_OF_RANGE = "chart-out-of-range";

  public static ScfSource source(Case input) {
    return Objects.requireNonNullElse(input.scf().source(), ScfSource.FEA);
  }

  /** The factor under one load; one that does not act needs none, and leaves no trace. */
  public NotchFactor factor(Load load, Worksheet sheet) {
    boolean acts = input.requireDuty().has(load);
    Worksheet page = sheet.onlyIf(acts);
    NotchFactor factor;
    try {
      factor = lookUp(load, page.notes());
    } catch (BadInput none) {
      Double kf = input.fatigue().shigley().kf().get(load);
      if (kf == null && acts) {
        throw none;
      }
      factor = kf == null ? NotchFactor.PLAIN : NotchFactor.measured(kf, Worksheet.GIVEN);
      page.notes()
          .warn(
              "kt-unknown",
              "There is no Kt for {}, so the static safety rests on your kf and may be too high.",
              words(load));
    }
    Worksheet.Line line =
        factor.measured()
            ? page.step("beta", "Measured fatigue notch factor", "β", load)
            : page.step("kt", "Stress concentration factor", din() ? "α" : "Kt", load);
    if (factor.boreKt() > factor.kt()) {
      line.with("in the bore; the outer surface has {}", factor.kt());
    }
    line.number(factor.peak(), factor.source());
    return factor;
  }

  private NotchFactor lookUp(Load load, Notes notes) {
    ScfSource source = source(input);
    if (notch instanceof PlainSection) {
      return NotchFactor.PLAIN;
    }
    if (source == ScfSource.GIVEN) {
      return given(load, notes);
    }
    if (notch instanceof ConnectionNotch tabulated) {
      return NotchTables.factor(tabulated, load, din(), () -> strengths, notes);
    }
    if (input.scf().source() == null) {
      notes.assume("scf.source", source.key());
    }
    if (source == ScfSource.DIN743 && din() && notch instanceof Groove groove && groove.ring()) {
      return DinTables.ringGroove(groove, load, strengths);
    }
    return source == ScfSource.FEA ? solved(load, notes) : charted(source, load, notes);
  }

  private NotchFactor solved(Load load, Notes notes) {
    LoadFactors factors = solution().get(load);
    boolean vonMises = usesVonMises(notes);
    LoadFactors.Bore bore = factors.bore();
    double boreKt = bore == null ? 0 : vonMises ? bore.ktVonMises() : bore.kt();
    double peakRadius = (vonMises ? factors.vonMisesPeak() : factors.peak()).radius();
    return new NotchFactor(
        vonMises ? factors.ktVonMises() : factors.kt(),
        false,
        ChartShape.of(notch).map(this::largestRadius).orElse(Math.abs(peakRadius)),
        Math.max(0, factors.gradient()),
        boreKt,
        vonMises ? "finite elements, von Mises stress" : "finite elements, principal stress");
  }

  private NotchFactor charted(ScfSource source, Load load, Notes notes) {
    ChartValue value = Charts.of(notch, source, load).orElseThrow(() -> noFit(source, load));
    ChartShape shape = ChartShape.of(notch).orElseThrow();
    Double principal = value.kt();
    if (principal == null) {
      throw new BadInput(
          "scf.source",
          "is {}, whose fit for {} turns to nonsense this far outside its range: {}. Use fea, or"
              + " another source.",
          source.key(),
          words(load),
          value.outOfRange());
    }
    Double vonMises = value.ktVonMises();
    double kt = vonMises != null && usesVonMises(notes) ? vonMises : principal;
    if (!value.inRange()) {
      notes.warn(
          OUT_OF_RANGE,
          "The {} fit for {} does not cover this notch: {}. Prefer the source fea.",
          source.key(),
          words(load),
          value.outOfRange());
    }
    if (kt < 1) {
      notes.warn(
          "chart-under-one",
          "The {} fit for {} gives Kt = {}, which is not physical: 1 is used. Prefer the source"
              + " fea.",
          source.key(),
          words(load),
          kt);
    }
    if (ChartShape.singleRadius(notch).isPresent()) {
      notes.warn(
          "chart-single-radius",
          "No chart covers this fillet: it was checked as a single radius of {}. The source fea"
              + " takes its true shape.",
          length(shape.radius()));
    }
    double gradient = DinTables.gradient(shape, shape.radius(), load);
    return NotchFactor.of(Math.max(1, kt), shape.radius(), gradient, source.description());
  }

  private NotchFactor given(Load load, Notes notes) {
    Double kt = input.scf().given().get(load);
    if (kt == null) {
      throw new BadInput(
          "scf." + LoadNames.key(load),
          "is missing, but the source is given and the section is under {}. Give that factor too.",
          words(load));
    }
    Optional<ChartShape> shape = ChartShape.of(notch);
    if (shape.isPresent()) {
      double radius = largestRadius(shape.get());
      double gradient = DinTables.gradient(shape.get(), radius, load);
      return NotchFactor.of(kt, radius, gradient, Worksheet.GIVEN);
    }
    if (notch instanceof CrossHole hole) {
      double gradient = DinTables.gradient(hole, load);
      return NotchFactor.of(kt, hole.holeDiameter() / 2, gradient, Worksheet.GIVEN);
    }
    if (notch instanceof Keyseat seat && !din()) {
      return NotchFactor.of(kt, ShigleyTables.radius(seat, notes), 0, Worksheet.GIVEN);
    }
    if (notch instanceof ConnectionNotch) {
      return NotchFactor.measured(kt, Worksheet.GIVEN);
    }
    NotchFactor profile = solved(load, notes);
    return NotchFactor.of(kt, profile.radius(), profile.gradient(), Worksheet.GIVEN);
  }

  /** A compound fillet's largest radius gives the highest sensitivity, which errs safe. */
  private double largestRadius(ChartShape shape) {
    return notch instanceof Shoulder shoulder ? shoulder.fillet().largestRadius() : shape.radius();
  }

  private boolean usesVonMises(Notes notes) {
    if (din()) {
      return false;
    }
    if (input.scf().measure() == null) {
      notes.assume("scf.measure", Measure.VON_MISES.key());
    }
    return input.scf().measure() != Measure.PRINCIPAL;
  }

  private FeFactors solution() {
    return Objects.requireNonNull(fea, "This source needs the notch's FE factors");
  }

  private boolean din() {
    return input.fatigue().usesDin();
  }

  private static BadInput noFit(ScfSource source, Load load) {
    return new BadInput(
        "scf.source",
        "is {}, which has no fit for this kind of notch under {}. Use fea, which solves any turned"
            + " notch.",
        source.key(),
        words(load));
  }
}
