package org.shaftbench.casefile.internal.read;

import java.util.EnumMap;
import java.util.Map;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.SizeOptions;

/** Reads the keys {@code scf}, {@code size} and {@code optimize}. */
final class OptionsReader {
  private OptionsReader() {}

  /** An object with a number for some of {@code bending}, {@code torsion} and {@code axial}. */
  static Map<Load, Double> perLoad(Value value) {
    return perLoad(value.fields(FatigueKeys.PER_LOAD));
  }

  static ScfOptions scf(Value value) {
    Fields scf = value.fields(FatigueKeys.SCF);
    Map<Load, Double> given = perLoad(scf);
    if (!given.isEmpty() && !scf.has(FatigueKeys.SOURCE)) {
      throw FatigueKeys.SOURCE.fault(
          "is missing. Write \"source\": \"given\" to use your own factors.");
    }
    return new ScfOptions(
        scf.optional(FatigueKeys.SOURCE), scf.optional(FatigueKeys.MEASURE), given);
  }

  static SizeOptions size(Value value, boolean ratiosOnly) {
    return new SizeOptions(CaseKeys.SIZE.kind().read(value).optional(CaseKeys.HOLD), ratiosOnly);
  }

  static OptimizeOptions optimize(Value value) {
    Fields room = CaseKeys.OPTIMIZE.kind().read(value);
    return new OptimizeOptions(
        room.optional(CaseKeys.SHAPE),
        room.optional(CaseKeys.ROOM_LENGTH),
        room.optional(CaseKeys.ROOM_HEIGHT),
        room.optional(CaseKeys.MIN_RADIUS),
        room.optional(CaseKeys.OBJECTIVE),
        room.optional(CaseKeys.RADIUS_ERROR),
        room.optional(CaseKeys.REPAIR, OptionsReader::repair));
  }

  private static OptimizeOptions.Repair repair(Value value) {
    Fields cut = CaseKeys.REPAIR.kind().read(value);
    return new OptimizeOptions.Repair(
        cut.get(CaseKeys.CRACK_DEPTH),
        cut.get(CaseKeys.REPAIR_LENGTH),
        cut.optional(CaseKeys.REPAIR_FACE));
  }

  private static Map<Load, Double> perLoad(Fields fields) {
    Map<Load, Double> factors = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      factors.compute(load, (key, none) -> fields.optional(FatigueKeys.factor(key)));
    }
    return factors;
  }
}
