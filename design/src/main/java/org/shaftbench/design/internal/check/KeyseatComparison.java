package org.shaftbench.design.internal.check;

import java.util.List;
import java.util.StringJoiner;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.factor.SolidSource;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * A solved keyseat or hole on FE alone and on its table alone, and which of them governs a seat.
 */
final class KeyseatComparison {
  /** Relative: two safeties this close rest on the same factors. */
  private static final double SAME = 1e-9;

  private KeyseatComparison() {}

  /** The fatigue safety by each; nothing for any other source. */
  static List<CheckResult.SourceSafety> of(
      Case input, FactorSource source, Assessment used, Notes notes) {
    if (!(source instanceof SolidSource solid)) {
      return List.of();
    }
    Assessment solved = SectionCheck.assess(input, solid.withoutTable());
    CheckResult.SourceSafety byFe =
        new CheckResult.SourceSafety(ScfSource.FEA.key(), solved.safety().fatigue(), true);
    Assessment table;
    try {
      table =
          SectionCheck.assess(input.toBuilder().scf(input.scf().withSource(ScfSource.FEA)).build());
    } catch (BadInput beyondTheFits) {
      return List.of(byFe);
    }
    if (SolidShapes.hasKey(input.notch()) && Double.isFinite(used.safety().fatigue())) {
      tell(used, solved, table, notes);
    }
    boolean inRange =
        table.warnings().stream().noneMatch(one -> one.code().equals("table-out-of-range"));
    return List.of(
        byFe, new CheckResult.SourceSafety(table.source(), table.safety().fatigue(), inRange));
  }

  private static void tell(Assessment used, Assessment solved, Assessment table, Notes notes) {
    String which;
    if (same(used.safety().fatigue(), table.safety().fatigue())) {
      which = "The table's measured factor governs the keyseat";
    } else if (same(used.safety().fatigue(), solved.safety().fatigue())) {
      which = "FE governs the keyseat";
    } else {
      StringJoiner loads = new StringJoiner(", ", "The keyseat takes ", "");
      used.proof()
          .kf()
          .forEach(
              (load, kf) ->
                  loads.add(
                      (same(kf, table.proof().kf().getOrDefault(load, 0.0))
                              ? "the table's measured factor under "
                              : "FE under ")
                          + LoadNames.words(load)));
      which = loads.toString();
    }
    notes.warn(
        "keyseat-governs",
        "{}: the fatigue safety is {} on FE alone, and {} on the table alone.",
        which,
        Numbers.significant(solved.safety().fatigue(), 3),
        Numbers.significant(table.safety().fatigue(), 3));
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) <= SAME * one;
  }
}
