package org.shaftbench.analytic.internal.method.shigley;

import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;
import static org.shaftbench.model.internal.UnitSystem.INCH;
import static org.shaftbench.model.internal.UnitSystem.KPSI;

import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.option.ShigleyOptions;
import org.shaftbench.model.internal.option.ShigleyOptions.Marin;

/**
 * A part's endurance limit by Marin's factors, and its S-N line. The fits are evaluated in inches
 * and kpsi whatever the case's units, so that both systems give the same answer.
 *
 * @param ultimate the part's strength, in MPa
 */
record EnduranceLimit(
    double ultimate, double diameter, Finish finish, int edition, ShigleyOptions options) {
  private static final ResourceTable SURFACE =
      new ResourceTable(EnduranceLimit.class, "surface.csv", "edition", "finish");

  /** Where the size factor's fit ends, in inches, and the floor that we give it beyond. */
  private static final double SIZE_LIMIT = 10;

  private static final double SIZE_FLOOR = 0.6;

  /** The book, for a step's source. */
  String source() {
    return "Shigley, " + edition + "th edition";
  }

  /** The S-N line from f Sut at 1,000 cycles down to Se. */
  SnLine line(Stressing stressing, Worksheet sheet) {
    Double given = options.enduranceLimit();
    double limit;
    if (given == null) {
      limit = byMarin(stressing, sheet);
    } else {
      limit = line(sheet).stress(underUltimate("enduranceLimit", given), Worksheet.GIVEN);
      if (hasFactors()) {
        sheet
            .notes()
            .warn(
                "marin-unused",
                "fatigue.enduranceLimit is taken as the part's own: no Marin factor, reliability"
                    + " or temperature is applied to it. For a specimen's limit use"
                    + " fatigue.specimenEnduranceLimit.");
      }
    }
    warnOfHeat(sheet.notes());
    return new SnLine(Math.max(limit, fraction(sheet) * ultimate), limit);
  }

  /** Says what the user's own S-N curve leaves without effect. */
  void warnBesideOwnCurve(Notes notes) {
    if (hasFactors() || options.enduranceLimit() != null) {
      notes.warn(
          "marin-unused",
          "fatigue.snCurve is taken as it stands: no other endurance limit, Marin factor, reliability or temperature is applied. Give the curve for the survival and the temperature that you need.");
    }
    warnOfHeat(notes);
  }

  private boolean hasFactors() {
    return !options.marin().isEmpty()
        || options.reliability() != null
        || options.temperature() != null
        || options.specimenEnduranceLimit() != null;
  }

  private static Worksheet.Line line(Worksheet sheet) {
    return sheet.step("enduranceLimit", "Endurance limit", "Se");
  }

  private double byMarin(Stressing stressing, Worksheet sheet) {
    Worksheet.Line specimenLine =
        sheet.step("specimenEnduranceLimit", "Specimen's endurance limit", "Se′");
    Double tested = options.specimenEnduranceLimit();
    double specimen =
        tested != null
            ? specimenLine.stress(underUltimate("specimenEnduranceLimit", tested), Worksheet.GIVEN)
            : specimenLine
                .formula("min(Sut/2, 100 kpsi)")
                .with("Sut = {}", stress(ultimate))
                .metric("min(Sut/2, 689.5 MPa)", "Sut = {}", stress(ultimate))
                .stress(estimate(), source());
    double product = 1;
    StringBuilder symbols = new StringBuilder();
    for (Marin marin : Marin.values()) {
      if (options.marin().containsKey(marin) || (marin != Marin.LOAD && marin != Marin.OTHER)) {
        product *= factor(marin, stressing, sheet);
        symbols.append(marin.key()).append(' ');
      }
    }
    return line(sheet)
        .formula(symbols + "Se′")
        .with("{}= {}, Se′ = {}", symbols.toString(), product, stress(specimen))
        .stress(product * specimen, source());
  }

  private double factor(Marin marin, Stressing stressing, Worksheet sheet) {
    String name =
        switch (marin) {
          case SURFACE -> "Surface factor";
          case SIZE -> "Size factor";
          case LOAD -> "Load factor";
          case TEMPERATURE -> "Temperature factor";
          case RELIABILITY -> "Reliability factor";
          case OTHER -> "Factor for other effects";
        };
    Worksheet.Line line = sheet.step(marin.key(), name, marin.key());
    Double given = options.marin().get(marin);
    if (given != null) {
      return line.number(given, Worksheet.GIVEN);
    }
    double value =
        switch (marin) {
          case SURFACE -> surface(line);
          case SIZE -> size(stressing, line, sheet.notes());
          case TEMPERATURE -> temperature(line, sheet.notes());
          case RELIABILITY -> reliability(line, sheet.notes());
          case LOAD, OTHER -> 1;
        };
    return line.number(value, source());
  }

  private double surface(Worksheet.Line line) {
    ResourceTable.Row row = SURFACE.rows(Integer.toString(edition), finish.key()).get(0);
    double a = row.number("a_kpsi");
    double b = row.number("b");
    line.formula("a Sut^b, at most 1")
        .with("{}: a = {}, b = {}, Sut = {} kpsi", finish.key(), a, b, ultimate / KPSI)
        .metric(
            "a Sut^b, at most 1",
            "{}: a = {}, b = {}, Sut = {}",
            finish.key(),
            a * Math.pow(KPSI, -b),
            b,
            stress(ultimate));
    return Math.min(1, a * Math.pow(ultimate / KPSI, b));
  }

  private double size(Stressing stressing, Worksheet.Line line, Notes notes) {
    if (stressing.kind() == Stressing.Kind.AXIAL_ALONE) {
      line.with("axial load alone");
      return 1;
    }
    if (!stressing.mixed()) {
      return size(stressing.kind() == Stressing.Kind.BENT_WITHOUT_TURNING, line, notes);
    }
    double still = size(true, line, new Notes(notes.units()));
    double full = size(false, line, notes);
    String blend = "σa′ over the same with each stress divided by its own kb";
    String both =
        "kb = {} at 0.37 d for the bending of a shaft at rest, {} at d for the other loads";
    line.formula(blend).with(both, still, full).metric(blend, both, still, full);
    return stressing.blend(still, full);
  }

  private double size(boolean still, Worksheet.Line line, Notes notes) {
    double inches = (still ? 0.37 : 1) * diameter / INCH;
    line.with(still ? "d = {} in, 0.37 of the diameter of a shaft at rest" : "d = {} in", inches);
    String metric = still ? "d = {}, 0.37 of the diameter of a shaft at rest" : "d = {}";
    if (inches <= 2) {
      line.formula("(d/0.3)^−0.107, at most 1")
          .metric("(d/7.62)^−0.107, at most 1", metric, length(inches * INCH));
      return Math.min(1, Math.pow(inches / 0.3, -0.107));
    }
    double factor = Math.max(SIZE_FLOOR, 0.91 * Math.pow(inches, -0.157));
    line.formula("0.91 d^−0.157, at least 0.6")
        .metric("1.5122 d^−0.157, at least 0.6", metric, length(inches * INCH));
    if (inches > SIZE_LIMIT * (1 + 1e-9)) {
      notes.warn(
          "size-factor-range",
          "Shigley's size factor ends at a diameter of {}, and this section has {}. The curve was"
              + " continued, down to no less than 0.6.",
          length(SIZE_LIMIT * INCH),
          length(inches * INCH));
    }
    return factor;
  }

  private double temperature(Worksheet.Line line, Notes notes) {
    Double celsius = options.temperature();
    if (celsius == null) {
      line.with("{} temperature", notes.assume("fatigue.temperature", "room"));
      return 1;
    }
    double t = UnitSystem.US.fromInternal(celsius, Dimension.TEMPERATURE);
    // A room at 20 °C lies just under the fit's 70 °F, and deserves no warning.
    if (celsius < 15 || t > 1000 * (1 + 1e-9)) {
      notes.warn(
          "temperature-range",
          "The temperature factor's fit holds from 70 to 1000 °F (21 to 538 °C), and the part is"
              + " at {}. {}",
          Dimension.TEMPERATURE.of(celsius),
          t < 70
              ? "Its value at 70 °F is used; cold steel may break brittle."
              : "The fit was continued.");
    }
    t = Math.max(70, t);
    String fit =
        edition == 11
            ? "0.98 + 3.5e-4 T − 6.3e-7 T²"
            : "0.975 + 0.432e-3 T − 0.115e-5 T² + 0.104e-8 T³ − 0.595e-12 T⁴";
    line.formula(fit)
        .with("T = {} °F", t)
        .metric(
            fit + ", T = 1.8 ϑ + 32, at least 70",
            "ϑ = {}, T = {}",
            Dimension.TEMPERATURE.of(celsius),
            t);
    if (edition == 11) {
      return 0.98 + t * (3.5e-4 - t * 6.3e-7);
    }
    return 0.975 + t * (0.432e-3 + t * (-0.115e-5 + t * (0.104e-8 - t * 0.595e-12)));
  }

  private void warnOfHeat(Notes notes) {
    Double celsius = options.temperature();
    if (celsius != null && celsius > 300 * (1 + 1e-9)) {
      notes.warn(
          "high-temperature",
          "At {} the static strength falls too and creep begins. Neither is allowed for: give the"
              + " strengths at that temperature.",
          Dimension.TEMPERATURE.of(celsius));
    }
  }

  private double reliability(Worksheet.Line line, Notes notes) {
    Double given = options.reliability();
    double percent = given != null ? given : notes.assume("fatigue.reliability", 50.0);
    double z = NormalQuantile.of(percent / 100);
    line.formula("1 − 0.08 z").with("z = {} for {} %", z, percent);
    return 1 - 0.08 * z;
  }

  /** The share f of the ultimate strength that a specimen bears for 1,000 cycles. */
  private double fraction(Worksheet sheet) {
    Worksheet.Line line = sheet.step("f", "Strength fraction at 1,000 cycles", "f");
    double s = ultimate / KPSI;
    if (s < 70 * (1 - 1e-9)) {
      return line.with("Sut = {} kpsi, under 70", s)
          .metric("", "Sut = {}, under {}", stress(ultimate), stress(70 * KPSI))
          .number(0.9, source());
    }
    if (edition == 11) {
      // The parabola is fitted up to 200 kpsi, and would rise again beyond.
      double held = Math.min(s, 200);
      return line.formula("1.06 − 2.8e-3 Sut + 6.9e-6 Sut², with Sut at most 200")
          .with("Sut = {} kpsi", s)
          .metric(
              "1.06 − 4.061e-4 Sut + 1.4515e-7 Sut², with Sut at most 1379",
              "Sut = {}",
              stress(ultimate))
          .number(1.06 + held * (-2.8e-3 + held * 6.9e-6), source());
    }
    Double tested = options.specimenEnduranceLimit();
    double specimen = (tested != null ? tested : estimate()) / KPSI;
    double exponent = -Math.log((s + 50) / specimen) / Math.log(2e6);
    return line.formula("(σF/Sut) 2000^b′, b′ = −log(σF/Se′)/log(2e6), σF = Sut + 50 kpsi")
        .with("Sut = {} kpsi, b′ = {}", s, exponent)
        .metric(
            "(σF/Sut) 2000^b′, b′ = −log(σF/Se′)/log(2e6), σF = Sut + 344.7 MPa",
            "Sut = {}, b′ = {}",
            stress(ultimate),
            exponent)
        .number(Math.min(1, (s + 50) / s * Math.pow(2000, exponent)), source());
  }

  private double estimate() {
    return Math.min(ultimate / 2, 100 * KPSI);
  }

  private double underUltimate(String key, double limit) {
    if (limit >= ultimate) {
      throw new BadInput(
          "fatigue." + key,
          "is {}, but must be under the ultimate strength, {}. Check the value and its unit.",
          stress(limit),
          stress(ultimate));
    }
    return limit;
  }
}
