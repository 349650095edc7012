package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.model.internal.option.ShigleyOptions;
import org.shaftbench.model.internal.option.ShigleyOptions.Marin;

/** Reads the {@code fatigue} key, and refuses the keys of the method that is not chosen. */
final class FatigueReader {
  private static final List<String> SHARED =
      List.of(
          "method",
          "requiredSafety",
          "requiredYieldSafety",
          "cycles",
          "hours",
          "speed",
          "miner",
          "allowedDamage");
  private static final List<String> SHIGLEY =
      Stream.concat(
              Stream.of(
                  "criterion",
                  "edition",
                  "reliability",
                  "temperature",
                  "enduranceLimit",
                  "specimenEnduranceLimit",
                  "kf"),
              Arrays.stream(Marin.values()).map(Marin::key))
          .toList();
  private static final List<String> DIN =
      List.of("rz", "overloadCase", "blankDiameter", "kv", "hardCase");

  private FatigueReader() {}

  /** Hours without a speed of their own run at the shaft's, in rpm, if there is one. */
  static FatigueOptions read(Value value, Material material, @Nullable Double shaftSpeed) {
    List<String> keys = new ArrayList<>(SHARED);
    keys.addAll(SHIGLEY);
    keys.addAll(DIN);
    Fields fatigue = value.fields(keys);
    Method method = fatigue.optional("method", name -> name.keyed(Method.class));
    refuseOtherMethod(fatigue, method == Method.DIN743, material);
    return new FatigueOptions(
        method,
        LoadsReader.lifetime(fatigue, shaftSpeed),
        fatigue.optional("requiredSafety", Value::number),
        fatigue.optional("requiredYieldSafety", Value::number),
        fatigue.optional("miner", name -> name.keyed(FatigueOptions.Miner.class)),
        fatigue.optional("allowedDamage", Value::number),
        shigley(fatigue),
        new DinOptions(
            fatigue.optional("rz", Value::micrometres),
            fatigue.optional("overloadCase", Value::integer),
            fatigue.optionalQuantity("blankDiameter", LENGTH),
            fatigue.optional("kv", Value::number),
            fatigue.optional("hardCase", Value::flag)));
  }

  private static void refuseOtherMethod(Fields fatigue, boolean din, Material material) {
    Steel steel = material.steel();
    // The blank reduces a small-bar steel under either method.
    boolean smallBar = material.group() != null || (steel != null && steel.group() != null);
    for (String key : din ? SHIGLEY : DIN) {
      if (fatigue.has(key) && !(smallBar && key.equals("blankDiameter"))) {
        throw new BadInput(
            key,
            "belongs to the method {}, but this case uses {}. Remove it, or set fatigue.method to"
                + " \"{}\".",
            din ? "shigley" : "din743",
            din ? "din743" : "shigley",
            din ? "shigley" : "din743");
      }
    }
  }

  private static ShigleyOptions shigley(Fields fatigue) {
    Map<Marin, Double> marin = new EnumMap<>(Marin.class);
    for (Marin factor : Marin.values()) {
      if (fatigue.has(factor.key())) {
        marin.put(factor, fatigue.required(factor.key(), Value::number));
      }
    }
    return new ShigleyOptions(
        fatigue.optional("criterion", name -> name.keyed(Criterion.class)),
        fatigue.optional("edition", Value::integer),
        fatigue.optional("reliability", Value::percent),
        fatigue.optionalQuantity("temperature", TEMPERATURE),
        fatigue.optional("enduranceLimit", UnitMistakes::strength),
        fatigue.optional("specimenEnduranceLimit", UnitMistakes::strength),
        fatigue.optional("kf", OptionsReader::perLoad, Map.of()),
        marin);
  }
}
