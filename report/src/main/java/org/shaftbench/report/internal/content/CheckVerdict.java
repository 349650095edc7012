package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.Requirement.Kind;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Block.Verdict.SafetyFactor;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** Whether a section passes, and by how much. */
public final class CheckVerdict {
  private static final String AT_WORST = "at the worst tolerances";

  private CheckVerdict() {}

  /** The verdict, which begins with PASSES, FAILS or NOT PROVEN. */
  public static Block.Verdict of(CheckResult result) {
    Assessment nominal = result.assessment();
    WorstCase worst = result.worstCase();
    Requirement required = nominal.required();
    List<SafetyFactor> factors =
        factors(nominal.safety(), required, result.proof().diagram().rule(), "");
    Double fullKt = nominal.safety().staticSafety();
    if (fullKt != null) {
      factors.add(onPeak(fullKt));
    }
    if (worst != null) {
      factors.addAll(atWorst(worst.safety(), required));
    }
    Sentence sentence = sentence(result);
    return new Block.Verdict(
        Tone.of(result.status()),
        Terms.of(result.status()) + sentence.headline,
        sentence.rest,
        factors,
        List.of(
            Block.text(life(result)),
            Block.from(Detail.USUAL, () -> Block.of(more(result), critical(result))),
            Block.from(Detail.FULL, () -> Block.text(method(result)))));
  }

  static List<SafetyFactor> atWorst(Safety safety, Requirement required) {
    return factors(safety, required, AT_WORST, AT_WORST);
  }

  /** Each safety factor beside its requirement. */
  public static List<SafetyFactor> factors(Safety safety, Requirement required) {
    List<SafetyFactor> factors = factors(safety, required, "", "");
    if (safety.staticSafety() != null) {
      factors.add(onPeak(safety.staticSafety()));
    }
    return factors;
  }

  private static List<SafetyFactor> factors(
      Safety safety, Requirement required, String fatigueBasis, String yieldBasis) {
    List<SafetyFactor> factors = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if ((kind == Kind.CRACKING && safety.cracking() == null)
          || (kind == Kind.SLIPPING && safety.slipping() == null)) {
        continue;
      }
      boolean fatigue = kind == Kind.FATIGUE;
      double least = required.of(kind);
      boolean met = required.metBy(safety, kind);
      factors.add(
          new SafetyFactor(
              Phrase.of(Terms.capital(kind.key())).aside(fatigue ? fatigueBasis : yieldBasis),
              Show.safety(kind.of(safety), least),
              Numbers.significant(least, 6),
              Phrase.of(met ? "met" : "NOT MET").tone(Tone.of(met))));
    }
    return factors;
  }

  private static SafetyFactor onPeak(double safety) {
    String meaning = safety >= 1 ? "the notch stays elastic" : "the root yields locally";
    return new SafetyFactor(
        Phrase.of("Static").aside("on the peak stress"),
        Show.safety(safety, 1),
        "",
        Phrase.of(meaning));
  }

  /** What follows the status. */
  private record Sentence(String headline, String rest) {}

  private static Sentence sentence(CheckResult result) {
    WorstCase worst = result.worstCase();
    return switch (result.status()) {
      case PASSES -> new Sentence("", both(result.assessment()));
      case NOT_PROVEN -> new Sentence("", ": " + Remarks.whyUnproven(result.warnings()) + ".");
      case FAILS -> {
        if (worst == null || result.assessment().status() == Status.FAILS) {
          yield misses(result.assessment());
        }
        Sentence how = misses(worst.assessment());
        yield new Sentence(
            " at the limits of the drawing's tolerances", "," + how.headline + how.rest);
      }
    };
  }

  private static Sentence misses(Assessment assessment) {
    List<SafetyFactor> factors = factors(assessment.safety(), assessment.required());
    SafetyFactor fatigue = factors.get(0);
    SafetyFactor yielding = factors.get(1);
    if (!assessment.required().metBy(assessment.safety(), Kind.CRACKING)) {
      List<String> missed =
          Stream.of(Kind.values())
              .filter(kind -> !assessment.required().metBy(assessment.safety(), kind))
              .map(kind -> " in " + kind.key())
              .toList();
      return new Sentence(String.join(" and", missed), both(assessment));
    }
    if (assessment.required().metBy(assessment.safety(), Kind.FATIGUE)) {
      return new Sentence(
          " in yield",
          ": " + figure(yielding) + ". It is safe in fatigue: " + fatigue.found() + ".");
    }
    if (!assessment.required().metBy(assessment.safety(), Kind.YIELD)) {
      return new Sentence(" in fatigue and in yield", both(assessment));
    }
    Double fullKt = assessment.safety().staticSafety();
    double required = assessment.required().againstYield();
    String safe =
        fullKt != null && fullKt >= required
            ? "statically: "
                + Show.safety(Math.min(fullKt, assessment.safety().againstYield()), required)
            : "against yield: " + yielding.found();
    return new Sentence(" in fatigue", ": " + figure(fatigue) + ". It is safe " + safe + ".");
  }

  private static String both(Assessment assessment) {
    List<SafetyFactor> factors = factors(assessment.safety(), assessment.required());
    return ": fatigue "
        + figure(factors.get(0))
        + "; yield "
        + figure(factors.get(1))
        + (assessment.safety().cracking() == null ? "" : "; cracking " + figure(factors.get(2)))
        + ".";
  }

  private static String figure(SafetyFactor factor) {
    return "safety " + factor.found() + ", required " + factor.required();
  }

  static String life(CheckResult result) {
    Proof proof = result.proof();
    Double hours = result.lifeHours();
    String cycles =
        "about "
            + Show.cycles(proof.life())
            + " cycles"
            + (hours == null ? "" : ", or " + hours(hours));
    if (Double.isInfinite(proof.life())) {
      cycles = "infinite";
    } else if (proof.life() == 0) {
      cycles = "under 1000 cycles, where the method ends";
    }
    Show show = new Show(result.input().units());
    Damage damage = proof.damage();
    return show.words(
        proof.diagram().line().corroded()
            ? "Life: {}.{} No endurance limit; the strength at the knee is {}."
            : "Life: {}.{} Endurance limit: {}.",
        cycles,
        damage == null
            ? ""
            : show.words(
                damage.decides()
                    ? " Damage sum: {}, allowed {}."
                    : " Miner's damage sum, for information: {}.",
                Numbers.significant(damage.sum(), 3),
                Numbers.significant(damage.allowed(), 3)),
        show.quantity(proof.enduranceLimit(), Dimension.STRESS));
  }

  /** Where the weakest point lies, if the factors say so. */
  static Block critical(CheckResult result) {
    if (result.surface() == null) {
      return Block.of();
    }
    SurfacePlace place = result.surface().critical();
    UnitSystem units = result.input().units();
    return Block.text(
        "The weakest point is "
            + (place.surface() == SurfacePlace.Surface.INNER ? "in the bore " : "")
            + "at x = "
            + units.format(
                Quantity.length(Math.abs(place.x()) < 1e-6 * place.diameter() ? 0 : place.x()), 5)
            + ", on a diameter of "
            + units.format(Quantity.length(place.diameter()), 5)
            + ".");
  }

  /** A life in hours, to the three digits that it deserves at most. */
  static String hours(double hours) {
    return Show.count(hours, 3) + " h";
  }

  private static Block more(CheckResult result) {
    StringJoiner criteria = new StringJoiner(", ", "Fatigue safety by criterion: ", ".");
    result
        .safety()
        .criteria()
        .forEach((each, value) -> criteria.add(each.title() + " " + Show.safety(value)));
    StringJoiner lengths = new StringJoiner(", ", "The worst part has ", ".");
    Show show = new Show(result.input().units());
    if (result.worstCase() != null) {
      result.worstCase().lengths().forEach((key, mm) -> lengths.add(key + " = " + show.length(mm)));
    }
    return Block.of(
        Block.text(criteria.setEmptyValue("").toString()),
        Block.text(lengths.setEmptyValue("").toString()));
  }

  static String method(CheckResult result) {
    Lifetime lifetime = result.input().fatigue().lifetime();
    String life = lifetime == null ? "infinite life" : Show.count(lifetime.cycles(), 6) + " cycles";
    String source = result.assessment().source();
    String factors = source.equals("tabulated") ? ", with tabulated factors, not FE" : "";
    for (ScfSource known : ScfSource.values()) {
      if (known.key().equals(source)) {
        factors = ", with Kt from " + known.description();
      }
    }
    String basis = result.proof().diagram().basis();
    Damage damage = result.proof().damage();
    if (result.input().fatigue().own().snCurve() != null) {
      basis += " on your own S-N curve";
    }
    if (damage == null) {
      return basis + " for " + life + factors + ".";
    }
    return basis
        + factors
        + (damage.decides()
            ? ". The fatigue safety is the factor on the loads that would use up the allowed damage."
            : ". The spectrum is rated by the method's own rule, not by its damage sum.");
  }
}
