package org.shaftbench.model.internal.shaft;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.ShigleyOptions;

/**
 * What one notch of a shaft has in place of the case's own values; absent where nothing differs.
 */
public record Treatment(
    @Nullable Finish finish, @Nullable Double rz, @Nullable Double kv, Map<Load, Double> kf) {
  /** As the rest of the shaft. */
  public static final Treatment NONE = new Treatment(null, null, null, Map.of());

  /** Refuses what the case's own keys would refuse. */
  public Treatment {
    DinOptions checked = new DinOptions(rz, null, null, kv, null, null, null);
    rz = checked.rz();
    kf = ShigleyOptions.NONE.withKf(kf).kf();
  }

  /** The keys that it gives. */
  public List<String> keys() {
    return Stream.of(
            kf.isEmpty() ? "" : "kf",
            finish == null ? "" : "finish",
            rz == null ? "" : "rz",
            kv == null ? "" : "kv")
        .filter(key -> !key.isEmpty())
        .toList();
  }
}
