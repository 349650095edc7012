package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;

/** Reads the {@code material} key: a steel's name, the user's own values, or both. */
final class MaterialReader {
  private MaterialReader() {}

  static Material read(Value value, List<Steel> own) {
    if (!value.isObject()) {
      return Material.of(named(value, own));
    }
    Fields material = value.fields(MaterialKeys.GROUP);
    boolean described = material.has(MaterialKeys.ULTIMATE) && material.has(MaterialKeys.YIELD);
    // With both strengths given, a name that fits no one steel is only a label.
    Steel steel =
        described
            ? label(material.get(MaterialKeys.NAME, ""), own)
            : material.optional(MaterialKeys.NAME, name -> named(name, own));
    return new Material(
        steel != null ? steel.name() : material.optional(MaterialKeys.NAME),
        steel,
        material.optional(MaterialKeys.ULTIMATE, UnitMistakes::strength),
        material.optional(MaterialKeys.YIELD, UnitMistakes::strength),
        material.optional(MaterialKeys.STEEL_GROUP),
        material.optional(MaterialKeys.POISSON),
        material.optional(MaterialKeys.MODULUS, UnitMistakes::modulus),
        material.optional(MaterialKeys.DENSITY, UnitMistakes::density));
  }

  private static Steel named(Value name, List<Steel> own) {
    return Steels.named(Names.shortened(name.text()), own);
  }

  private static @Nullable Steel label(String name, List<Steel> own) {
    try {
      return name.isBlank() ? null : Steels.find(Names.shortened(name), own).orElse(null);
    } catch (BadInput treatmentLeftOpen) {
      return null;
    }
  }
}
