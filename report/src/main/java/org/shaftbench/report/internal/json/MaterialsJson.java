package org.shaftbench.report.internal.json;

import java.util.List;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

/** Steels as JSON. */
public final class MaterialsJson {
  private MaterialsJson() {}

  /** The list {@code materials}. */
  public static void write(JsonOut json, List<Steel> steels) {
    json.objects("materials", steels, steel -> steel(json, steel)).notes(List.of(), List.of());
  }

  private static void steel(JsonOut json, Steel steel) {
    SteelGroup group = steel.group();
    json.put("name", steel.name())
        .put("catalogue", steel.catalogue().key())
        .put("condition", steel.condition())
        .stress("ultimate", steel.ultimate())
        .stress("yield", steel.yieldStrength())
        .putIfPresent("group", group == null ? null : group.key());
  }
}
