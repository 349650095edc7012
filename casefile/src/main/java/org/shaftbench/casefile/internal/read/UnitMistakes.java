package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.DENSITY;
import static org.shaftbench.model.internal.Dimension.STRESS;
import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;

import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;

/** Catches likely slips of units: refuses what no metal has, and warns of what no steel has. */
final class UnitMistakes {
  private static final String CODE = "unit-slip";

  /** The ultimate strengths of steels, in MPa. */
  private static final double WEAKEST_STEEL = 250;

  private static final double STRONGEST_STEEL = 2300;

  /** A nominal stress beyond these multiples of the strength is likely off by a thousand. */
  private static final double IDLE = 1e-3;

  private static final double CRUSHING = 10;

  /** The limits of a notch's lengths, over its diameter. */
  private static final double SHORTEST = 1e-6;

  private static final double LONGEST = 1e4;
  private static final double WIDEST_BORE = 0.999;

  /** The least angle of a shoulder's face, in degrees. */
  private static final double FLATTEST = 0.1;

  /** A face's angle under this, a right angle in radians rounded up, is likely in radians. */
  private static final double RADIANS = 1.6;

  private UnitMistakes() {}

  static double strength(Value value) {
    return within(value, STRESS, 10, 3500, "680 MPa");
  }

  static double modulus(Value value) {
    return within(value, STRESS, 1e4, 1e6, "207 GPa");
  }

  static double density(Value value) {
    return within(value, DENSITY, 500, 25_000, "7850 kg/m3");
  }

  /** Refuses proportions so far from any part's that no mesh could follow them. */
  static void proportions(Notch notch) {
    Require.within(
        NotchKeys.FACE_ANGLE.name(), Quantity.angle(faceAngle(notch)), FLATTEST, Shoulder.SQUARE);
    double diameter = notch.nominalDiameter();
    NotchLengths.of(notch)
        .forEach(
            (key, length) -> {
              double most = diameter * (key.equals(NotchKeys.BORE.name()) ? WIDEST_BORE : LONGEST);
              boolean position = key.endsWith(".x");
              if (!position && length > 0 && (length < SHORTEST * diameter || length > most)) {
                throw new BadInput(
                    key,
                    "is {}, but on a diameter of {} it must lie from {} to {}. Check the value and"
                        + " its unit.",
                    length(length),
                    length(diameter),
                    length(SHORTEST * diameter),
                    length(most));
              }
            });
  }

  static void check(Case input, Notes notes) {
    Material material = input.material();
    Steel steel = material.steel();
    Double ultimate = material.ultimate();
    if (ultimate != null) {
      unlikeSteel(MaterialKeys.ULTIMATE, ultimate, WEAKEST_STEEL, STRONGEST_STEEL, notes);
      unlikeSteel(MaterialKeys.YIELD, material.yieldStrength(), ultimate / 5, ultimate, notes);
    } else if (steel != null) {
      ultimate = steel.ultimate();
    }
    unlikeSteel(MaterialKeys.MODULUS, material.youngsModulus(), 15e4, 25e4, notes);
    if (ultimate != null) {
      underUltimate(FatigueKeys.LIMIT, input.fatigue().shigley().enduranceLimit(), ultimate);
      underUltimate(
          FatigueKeys.SPECIMEN_LIMIT, input.fatigue().shigley().specimenEnduranceLimit(), ultimate);
    }
    underOne(FatigueKeys.SAFETY, input.fatigue().requiredSafety(), notes);
    underOne(FatigueKeys.YIELD_SAFETY, input.fatigue().requiredYieldSafety(), notes);
    Notch notch = input.notch();
    if (faceAngle(notch) < RADIANS) {
      notes.warn(
          CODE,
          "notch.faceAngle is only {}. Check its unit: a bare angle is in degrees, not radians.",
          Quantity.angle(faceAngle(notch)));
    }
    Duty duty = input.duty();
    if (notch == null || input.size().ratiosOnly()) {
      return;
    }
    if (notch.nominalDiameter() < 1) {
      notes.warn(
          CODE,
          "The diameter is only {}. Check its unit: a string may carry its own, as in \"0.7 m\".",
          length(notch.nominalDiameter()));
    }
    if (duty != null && ultimate != null) {
      loads(notch, duty, ultimate, notes);
    }
  }

  private static double faceAngle(@Nullable Notch notch) {
    return notch instanceof Shoulder shoulder ? shoulder.faceAngle() : Shoulder.SQUARE;
  }

  private static void loads(Notch notch, Duty duty, double ultimate, Notes notes) {
    Section section = new Section(notch.nominalDiameter(), notch.bore());
    double highest = 0;
    for (Loads loads : duty.allLoads()) {
      for (Load load : Load.values()) {
        highest = Math.max(highest, loads.get(load).largest() / section.modulus(load));
      }
    }
    if (highest > CRUSHING * ultimate || (highest > 0 && highest < IDLE * ultimate)) {
      notes.warn(
          CODE,
          "On the diameter given, {}, the loads cause a nominal stress of {}, against a strength"
              + " of {}. Check their units: bare moments are in {}, and forces in {}.",
          length(notch.nominalDiameter()),
          stress(highest),
          stress(ultimate),
          notes.units().symbol(Dimension.MOMENT),
          notes.units().symbol(Dimension.FORCE));
    }
  }

  private static void unlikeSteel(
      Key<?> key, @Nullable Double value, double min, double max, Notes notes) {
    if (value != null && (value < min || value > max)) {
      notes.warn(
          CODE,
          "material.{} is {}, outside the {} to {} that a steel would have. Check its unit; the fatigue"
              + " rules hold for steel only.",
          key,
          stress(value),
          stress(min),
          stress(max));
    }
  }

  private static void underOne(Key<?> key, @Nullable Double required, Notes notes) {
    if (required != null && required < 1) {
      notes.warn(
          "requirement-under-one",
          "fatigue.{} is {}, so a part that is expected to break can pass. It is a factor, not a"
              + " margin: 50 % in reserve is 1.5.",
          key,
          required);
    }
  }

  private static void underUltimate(Key<?> key, @Nullable Double limit, double ultimate) {
    if (limit != null && limit >= ultimate) {
      throw key.in(CaseKeys.FATIGUE)
          .fault(
              "is {}, but must be under the ultimate strength, {}. Check the value and its unit.",
              stress(limit),
              stress(ultimate));
    }
  }

  private static double within(
      Value value, Dimension dimension, double min, double max, String example) {
    double quantity = value.quantity(dimension);
    Require.positive("", dimension.of(quantity));
    if (quantity < min || quantity > max) {
      throw new BadInput(
          "",
          "is {}, but must lie from {} to {}: this is likely a slip of units. Bare numbers are in"
              + " {}; a string may carry its own unit, as in \"{}\".",
          dimension.of(quantity),
          dimension.of(min),
          dimension.of(max),
          value.units().symbol(dimension),
          example);
    }
    return quantity;
  }
}
