package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.option.SizeOptions;

/** Reads the keys {@code scf}, {@code size} and {@code optimize}. */
public final class OptionsReader {
  private OptionsReader() {}

  /** An object with a number for some of {@code bending}, {@code torsion} and {@code axial}. */
  public static Map<Load, Double> perLoad(Value value) {
    return perLoad(value.fields("bending", "torsion", "axial"));
  }

  static ScfOptions scf(Value value) {
    Fields scf = value.fields(List.of("source", "measure", "bending", "torsion", "axial"));
    Map<Load, Double> given = perLoad(scf);
    if (!given.isEmpty() && !scf.has("source")) {
      throw new BadInput(
          "source", "is missing. Write \"source\": \"given\" to use your own factors.");
    }
    return new ScfOptions(
        scf.optional("source", name -> name.keyed(ScfSource.class)),
        scf.optional("measure", name -> name.keyed(ScfOptions.Measure.class)),
        given);
  }

  static SizeOptions size(Value value, boolean ratiosOnly) {
    return new SizeOptions(
        value.fields("hold").optional("hold", name -> name.keyed(SizeOptions.Hold.class)),
        ratiosOnly);
  }

  static OptimizeOptions optimize(Value value) {
    Fields room =
        value.fields("shape", "length", "height", "minRadius", "objective", "radiusError");
    return new OptimizeOptions(
        room.optional("shape", name -> name.keyed(OptimizeOptions.Shape.class)),
        room.optionalQuantity("length", LENGTH),
        room.optionalQuantity("height", LENGTH),
        room.optionalQuantity("minRadius", LENGTH),
        room.optional("objective", name -> name.keyed(OptimizeOptions.Objective.class)),
        room.optionalQuantity("radiusError", LENGTH));
  }

  private static Map<Load, Double> perLoad(Fields fields) {
    Map<Load, Double> factors = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      if (fields.has(Names.of(load))) {
        factors.put(load, fields.required(Names.of(load), Value::number));
      }
    }
    return factors;
  }
}
