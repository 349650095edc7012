package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.Objects;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.Case;

/** Cases for the tests, written with single quotes. */
final class Shafts {
  static final Engine ENGINE = new Engine();
  static final String STEEL = "'material': {'ultimate': 700, 'yield': 500}";

  private Shafts() {}

  static Case read(String members) {
    return CaseReader.read(Document.parse("{" + members.replace('\'', '"') + "}"));
  }

  static ShaftResult check(String shaft) {
    return check(shaft, STEEL);
  }

  static ShaftResult check(String shaft, String rest) {
    return ShaftJob.check(read(rest + ", 'shaft': {" + shaft + "}"), ENGINE);
  }

  /** The weakest notch of this name at a position in mm. */
  static NotchResult notch(ShaftResult result, String name, double at) {
    return result.notches().stream()
        .filter(notch -> notch.place().name().equals(name) && Math.abs(notch.at() - at) < 1e-6)
        .findFirst()
        .orElseThrow();
  }

  static FeFactors factors(NotchResult notch) {
    return Objects.requireNonNull(notch.check().scf().fea());
  }

  static List<String> codes(ShaftResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
