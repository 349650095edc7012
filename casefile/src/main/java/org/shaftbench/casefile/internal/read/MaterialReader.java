package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

/** Reads the {@code material} key: a steel's name, the user's own values, or both. */
final class MaterialReader {
  private MaterialReader() {}

  static Material read(Value value, List<Steel> own) {
    if (!value.isObject()) {
      return Material.of(named(value, own));
    }
    Fields material =
        value.fields("name", "ultimate", "yield", "group", "poisson", "youngsModulus", "density");
    boolean described = material.has("ultimate") && material.has("yield");
    // With both strengths given, a name that fits no one steel is only a label.
    Steel steel =
        described
            ? label(material.optional("name", Value::text, ""), own)
            : material.optional("name", name -> named(name, own));
    return new Material(
        steel != null ? steel.name() : material.optional("name", Value::text),
        steel,
        material.optional("ultimate", UnitMistakes::strength),
        material.optional("yield", UnitMistakes::strength),
        material.optional("group", name -> name.keyed(SteelGroup.class)),
        material.optional("poisson", Value::number),
        material.optional("youngsModulus", UnitMistakes::modulus),
        material.optional("density", UnitMistakes::density));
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
