package org.shaftbench.casefile.internal.key;

import static org.shaftbench.casefile.internal.key.Measure.NUMBER;
import static org.shaftbench.casefile.internal.key.Measure.STRESS;
import static org.shaftbench.model.internal.option.FatigueOptions.Method.DIN743;
import static org.shaftbench.model.internal.option.FatigueOptions.Method.FKM;
import static org.shaftbench.model.internal.option.FatigueOptions.Method.SHIGLEY;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.model.internal.option.FkmOptions.SupportRule;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.option.ShigleyOptions.Marin;

/** The keys of {@code fatigue} and {@code scf}, and the finish. */
public interface FatigueKeys {
  Key<Method> METHOD = Word.choice(Method.values()).key("method", "Method").orElse(SHIGLEY);
  Key<Double> SAFETY = NUMBER.key("requiredSafety", "Required safety").ifBlank("the method's");
  Key<Double> YIELD_SAFETY =
      NUMBER.key("requiredYieldSafety", "Required yield safety").ifBlank("the method's");
  Key<Miner> MINER =
      Word.choice(Miner.values())
          .key("miner", "Miner's rule", "How cycles under the endurance limit count")
          .ifBlank("The method's")
          .shownAs("Original", "Haibach", "Elementary");
  Key<Fields> CURVE =
      CurveKeys.GROUP.key(
          "snCurve",
          "Own S-N curve",
          "For the stress with Kf; no factor for size or surface applies");
  Key<Boolean> CORROSIVE =
      Word.FLAG
          .key("corrosive", "Corrosive", "Leaves no endurance limit; needs your own S-N curve")
          .orElse(false);
  Key<Double> DAMAGE = NUMBER.key("allowedDamage", "Allowed damage", "Miner's sum").orElse(1.0);

  KeyGroup PER_LOAD = KeyGroup.of(factor(Load.BENDING), factor(Load.TORSION), factor(Load.AXIAL));

  Key<Criterion> CRITERION =
      Word.choice(Criterion.values())
          .key("criterion", "Criterion", "For the effect of mean stress")
          .orElse(Criterion.GOODMAN)
          .shownAs("Goodman", "Gerber", "ASME elliptic", "Soderberg")
          .onlyFor(SHIGLEY);
  Key<Integer> EDITION =
      Word.numbered(10, 11)
          .key("edition", "Edition", "Whose Marin factors")
          .orElse(10)
          .shownAs("10th", "11th")
          .onlyFor(SHIGLEY);
  Key<Double> RELIABILITY =
      Measure.PERCENT.key("reliability", "Reliability", "From 50").orElse(50.0).onlyFor(SHIGLEY);
  Key<Double> TEMPERATURE =
      Measure.TEMPERATURE.key("temperature", "Temperature").ifBlank("room").onlyFor(SHIGLEY);
  Key<Double> LIMIT = STRESS.key("enduranceLimit", "Endurance limit, part").onlyFor(SHIGLEY);
  Key<Double> SPECIMEN_LIMIT =
      STRESS.key("specimenEnduranceLimit", "Limit of a specimen", "Polished").onlyFor(SHIGLEY);
  Key<Fields> KF = PER_LOAD.key("kf", "Kf", "Your own fatigue notch factors").onlyFor(SHIGLEY);
  KeyGroup MARIN =
      new KeyGroup(Stream.of(Marin.values()).<Key<?>>map(FatigueKeys::marin).toList(), List.of());

  Key<Double> RZ =
      Measure.ROUGHNESS.key("rz", "Roughness Rz", "Its mean depth").onlyFor(DIN743, FKM);
  Key<Double> RA =
      new Key<>(
          "ra",
          RZ.kind(),
          "or Ra",
          "Its average; Rz is taken as 7 Ra",
          null,
          "",
          List.of(),
          RZ.methods());
  Key<Integer> OVERLOAD =
      Word.numbered(1, 2)
          .key("overloadCase", "Overload case", "1 if the mean stress stays, 2 if all loads grow")
          .orElse(2)
          .shownAs("1: mean stays", "2: all loads grow")
          .onlyFor(DIN743, FKM);
  Key<Double> KV = NUMBER.key("kv", "Hardening factor Kv").orElse(1.0).onlyFor(DIN743, FKM);
  Key<Boolean> HARD_CASE =
      Word.FLAG.key("hardCase", "Hard case").ifBlank("As the steel has").onlyFor(DIN743);

  Key<Double> CASE_STRENGTH =
      STRESS
          .key("caseStrength", "Strength of the case", "Tensile, against cracking")
          .ifBlank("")
          .onlyFor(DIN743);

  /** The reader also takes it under any method where it reduces a small-bar steel. */
  Key<Double> BLANK =
      Measure.LENGTH
          .key(
              "blankDiameter",
              "Blank diameter",
              "At heat treatment. Any method takes it for a small-bar steel")
          .ifBlank("the largest")
          .onlyFor(DIN743, FKM);

  Key<SupportRule> SUPPORT =
      Word.choice(SupportRule.values())
          .key(
              "support",
              "Support factor",
              "From the stressed area and the gradient, or the gradient alone")
          .orElse(SupportRule.MECHANICAL)
          .shownAs("Material-mechanical", "Stieler")
          .onlyFor(FKM);
  Key<Double> STRENGTH_RATIO =
      NUMBER
          .key("fW", "Strength ratio fW", "Reversed over ultimate strength")
          .ifBlank("the steel's")
          .onlyFor(FKM);
  Key<Boolean> IN_PHASE =
      Word.FLAG
          .key("inPhase", "Loads in phase", "Whether they rise and fall together")
          .orElse(false)
          .onlyFor(FKM);

  /** Of these, a key that is not for the case's method is refused. */
  KeyGroup GROUP =
      KeyGroup.of(METHOD, SAFETY, YIELD_SAFETY)
          .and(LoadKeys.LIFE)
          .and(MINER, DAMAGE, CURVE, CORROSIVE)
          .and(CRITERION, EDITION, RELIABILITY, TEMPERATURE, LIMIT, SPECIMEN_LIMIT, KF)
          .and(MARIN)
          .and(SUPPORT, STRENGTH_RATIO, IN_PHASE)
          .and(RZ, RA, OVERLOAD, BLANK, KV, HARD_CASE, CASE_STRENGTH);

  Key<Finish> FINISH =
      Word.choice(Finish.values())
          .key("finish", "Finish")
          .ifBlank("As the steel comes")
          .onlyFor(SHIGLEY);
  Key<ScfSource> SOURCE =
      Word.choice(ScfSource.values())
          .key("source", "Kt from")
          .orElse(ScfSource.FEA)
          .shownAs(
              "Finite elements",
              "Norton's fits",
              "Pilkey's fits",
              "Roark's fits",
              "Tipton's fits",
              "DIN 743's formulas",
              "My own factors",
              "FE, keyseats and holes too");
  Key<ScfOptions.Measure> MEASURE =
      Word.choice(ScfOptions.Measure.values())
          .key("measure", "FE factor")
          .orElse(ScfOptions.Measure.VON_MISES)
          .shownAs("von Mises", "Principal")
          .onlyFor(SHIGLEY);
  KeyGroup SCF = KeyGroup.of(SOURCE, MEASURE).and(PER_LOAD);

  /** The keys of the user's own S-N curve. */
  interface CurveKeys {
    Key<Double> LIMIT = STRESS.key("limit", "Limit", "The fully reversed amplitude at the knee");
    Key<Double> KNEE = Measure.CYCLES.key("kneeCycles", "Cycles at the knee").orElse(1e6);
    Key<Double> SLOPE = NUMBER.key("slope", "Slope k", "Of N = kneeCycles (limit/stress)^k");
    KeyGroup GROUP = KeyGroup.needing(LIMIT, SLOPE).and(KNEE);
  }

  /** The key of a factor under one load. */
  static Key<Double> factor(Load load) {
    return NUMBER.key(Names.of(load), "Under " + Names.of(load));
  }

  /** The key of the user's own Marin factor. */
  static Key<Double> marin(Marin factor) {
    String effect = factor.name().charAt(0) + Names.of(factor).substring(1);
    return NUMBER
        .key(factor.key(), effect + " " + factor.key(), "Your own Marin factor")
        .onlyFor(SHIGLEY);
  }
}
