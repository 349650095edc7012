package org.shaftbench.casefile.internal.read;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.model.internal.option.FkmOptions;
import org.shaftbench.model.internal.option.OwnData;
import org.shaftbench.model.internal.option.ShigleyOptions;
import org.shaftbench.model.internal.option.ShigleyOptions.Marin;
import org.shaftbench.model.internal.option.SnCurve;

/** Reads the {@code fatigue} key, and refuses the keys of the method that is not chosen. */
final class FatigueReader {

  private FatigueReader() {}

  /** Hours without a speed of their own run at the shaft's, in rpm, if there is one. */
  static FatigueOptions read(Value value, Material material, @Nullable Double shaftSpeed) {
    Fields fatigue = value.fields(FatigueKeys.GROUP);
    Method method = fatigue.optional(FatigueKeys.METHOD);
    refuseOtherMethods(fatigue, material);
    return new FatigueOptions(
        method,
        LoadsReader.lifetime(fatigue, shaftSpeed),
        fatigue.optional(FatigueKeys.SAFETY),
        fatigue.optional(FatigueKeys.YIELD_SAFETY),
        fatigue.optional(FatigueKeys.MINER),
        fatigue.optional(FatigueKeys.DAMAGE),
        own(fatigue, shaftSpeed),
        shigley(fatigue),
        new DinOptions(
            rz(fatigue),
            fatigue.optional(FatigueKeys.OVERLOAD),
            fatigue.optional(FatigueKeys.BLANK),
            fatigue.optional(FatigueKeys.KV),
            fatigue.optional(FatigueKeys.HARD_CASE),
            fatigue.optional(FatigueKeys.CASE_STRENGTH, UnitMistakes::strength),
            fatigue.optional(FatigueKeys.RA)),
        new FkmOptions(
            fatigue.optional(FatigueKeys.SUPPORT),
            fatigue.optional(FatigueKeys.STRENGTH_RATIO),
            fatigue.optional(FatigueKeys.IN_PHASE)));
  }

  /** The object's Rz, or the one that stands for its Ra. */
  static @Nullable Double rz(Fields fields) {
    fields.notBoth(FatigueKeys.RZ, FatigueKeys.RA);
    return fields.has(FatigueKeys.RA)
        ? Double.valueOf(DinOptions.rzOf(fields.get(FatigueKeys.RA)))
        : fields.optional(FatigueKeys.RZ);
  }

  private static OwnData own(Fields fatigue, @Nullable Double shaftSpeed) {
    fatigue.notBoth(FatigueKeys.CURVE, FatigueKeys.LIMIT, FatigueKeys.SPECIMEN_LIMIT);
    return new OwnData(
            fatigue.optional(FatigueKeys.CURVE, FatigueReader::curve),
            fatigue.optional(FatigueKeys.CORROSIVE),
            null)
        .withSpeed(shaftSpeed)
        .withSpeed(fatigue.optional(LoadKeys.SPEED));
  }

  private static SnCurve curve(Value value) {
    Fields curve = value.fields(FatigueKeys.CurveKeys.GROUP);
    return new SnCurve(
        curve.required(FatigueKeys.CurveKeys.LIMIT, UnitMistakes::strength),
        curve.optional(FatigueKeys.CurveKeys.KNEE),
        curve.get(FatigueKeys.CurveKeys.SLOPE));
  }

  private static void refuseOtherMethods(Fields fatigue, Material material) {
    Method method = fatigue.get(FatigueKeys.METHOD);
    Steel steel = material.steel();
    // The blank reduces a small-bar steel under any method.
    boolean smallBar = material.group() != null || (steel != null && steel.group() != null);
    for (Key<?> key : FatigueKeys.GROUP.keys()) {
      if (key.isFor(method) || !fatigue.has(key)) {
        continue;
      }
      if (key.is(FatigueKeys.BLANK) && !smallBar) {
        throw key.fault(
            "has no effect here. It belongs to the method din743; {} takes it only for a small-bar steel, which is one of DIN 743's or has a material.group. Remove it, or give such a steel.",
            method.key());
      }
      if (!key.is(FatigueKeys.BLANK)) {
        throw key.fault(
            "belongs to the method {}, but this case uses {}. Remove it, or set fatigue.method to"
                + " \"{}\".",
            String.join(" or ", key.methods().stream().map(Method::key).toList()),
            method.key(),
            key.methods().get(0).key());
      }
    }
  }

  private static ShigleyOptions shigley(Fields fatigue) {
    Map<Marin, Double> marin = new EnumMap<>(Marin.class);
    for (Marin factor : Marin.values()) {
      marin.compute(factor, (key, none) -> fatigue.optional(FatigueKeys.marin(key)));
    }
    return new ShigleyOptions(
        fatigue.optional(FatigueKeys.CRITERION),
        fatigue.optional(FatigueKeys.EDITION),
        fatigue.optional(FatigueKeys.RELIABILITY),
        fatigue.optional(FatigueKeys.TEMPERATURE),
        fatigue.optional(FatigueKeys.LIMIT, UnitMistakes::strength),
        fatigue.optional(FatigueKeys.SPECIMEN_LIMIT, UnitMistakes::strength),
        fatigue.optional(FatigueKeys.KF, OptionsReader::perLoad, Map.of()),
        marin);
  }
}
