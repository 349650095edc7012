package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.casefile.internal.key.CaseKeys.FATIGUE;
import static org.shaftbench.casefile.internal.key.CaseKeys.SCF;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the fatigue method, its options and the source of Kt. */
final class FatigueRows {
  private static final Key<Method> METHOD =
      FatigueKeys.METHOD
          .in(FATIGUE)
          .shownAs(Stream.of(Method.values()).map(FatigueRows::title).toArray(String[]::new));
  private static final Key<ScfSource> SOURCE = FatigueKeys.SOURCE.in(SCF);

  private final Method method;
  private final List<Row> rows = new ArrayList<>();

  private FatigueRows(Document tree) {
    method = method(tree);
  }

  static List<Row> of(Document tree) {
    FatigueRows form = new FatigueRows(tree);
    form.options();
    form.life(tree);
    form.factors(tree);
    form.ownCurve();
    form.ownValues();
    return form.rows;
  }

  private void options() {
    Double usual = FatigueMethods.of(method).traits().defaultSafety();
    rows.add(Choice.of(METHOD).then((tree, chosen) -> withoutOtherMethods(tree)));
    add(FATIGUE, FatigueKeys.SAFETY.ifBlank(Word.spelling(Objects.requireNonNullElse(usual, 1.0))));
    add(FATIGUE, FatigueKeys.YIELD_SAFETY.labelled("… against yield"));
    add(FATIGUE, FatigueKeys.CRITERION, FatigueKeys.EDITION);
    add(FATIGUE, FatigueKeys.RELIABILITY, FatigueKeys.TEMPERATURE);
    add(
        FATIGUE,
        FatigueKeys.RZ.ifBlank(""),
        FatigueKeys.RA,
        FatigueKeys.OVERLOAD,
        FatigueKeys.KV,
        FatigueKeys.HARD_CASE,
        FatigueKeys.CASE_STRENGTH);
    add(FATIGUE, FatigueKeys.SUPPORT, FatigueKeys.STRENGTH_RATIO, FatigueKeys.IN_PHASE);
    rows.add(Row.of(FatigueKeys.BLANK.in(FATIGUE)));
  }

  private void life(Document tree) {
    rows.add(Fixed.heading("Life"));
    boolean spectrum = Trees.holds(tree, CaseKeys.SPECTRUM);
    boolean recorded = Trees.holds(tree, CaseKeys.HISTORY);
    if (recorded) {
      add(FATIGUE, LoadKeys.SPEED.ifBlank("from the record"));
    } else if (!spectrum) {
      add(FATIGUE, LoadKeys.CYCLES.ifBlank("infinite"));
      add(FATIGUE, LoadKeys.HOURS.labelled("or hours"), LoadKeys.SPEED.labelled("at speed"));
    }
    if (spectrum || recorded || Trees.holds(tree, ShaftKeys.LOAD_CASES.in(CaseKeys.SHAFT))) {
      add(FATIGUE, FatigueKeys.MINER, FatigueKeys.DAMAGE);
    }
  }

  private void factors(Document tree) {
    rows.add(Fixed.heading(SCF.label()));
    rows.add(
        Choice.of(SOURCE)
            .then((now, source) -> given(now) ? now : without(now, perLoad(SCF, "Kt"))));
    if (given(tree)) {
      perLoad(SCF, "Kt").forEach(key -> rows.add(Row.of(key.ifBlank(""))));
    } else {
      add(SCF, FatigueKeys.MEASURE);
    }
  }

  private void ownCurve() {
    int first = rows.size();
    add(
        FatigueKeys.CURVE.in(FATIGUE),
        FatigueKeys.CurveKeys.LIMIT.ifBlank("the method's"),
        FatigueKeys.CurveKeys.SLOPE.ifBlank(""),
        FatigueKeys.CurveKeys.KNEE.ifBlank("1e6"));
    add(FATIGUE, FatigueKeys.CORROSIVE);
    List<Row> own = rows.subList(first, rows.size());
    List<Row> fold = Fold.of(FatigueKeys.CURVE.label(), own);
    own.clear();
    rows.addAll(fold);
  }

  private void ownValues() {
    List<Key<?>> own = new ArrayList<>();
    own.addAll(List.of(FatigueKeys.LIMIT.in(FATIGUE), FatigueKeys.SPECIMEN_LIMIT.in(FATIGUE)));
    own.addAll(
        FatigueKeys.KF.isFor(method) ? perLoad(FatigueKeys.KF.in(FATIGUE), "Kf") : List.of());
    FatigueKeys.MARIN.keys().forEach(key -> own.add(key.in(FATIGUE)));
    own.removeIf(key -> !key.isFor(method));
    rows.addAll(
        Fold.of(
            "Own values in place of estimates",
            own.stream().map(key -> Row.of(key.ifBlank("estimated"))).toList()));
  }

  /** Adds the rows of those keys that are for the method. */
  private void add(Key<?> parent, Key<?>... keys) {
    Stream.of(keys)
        .filter(key -> key.isFor(method))
        .forEach(key -> rows.add(Row.of(key.in(parent))));
  }

  static Method method(Document tree) {
    return Trees.read(tree, METHOD, FatigueOptions.NONE.methodOrDefault());
  }

  private static String title(Method method) {
    return Terms.of(method);
  }

  private static boolean given(Document tree) {
    return Trees.read(tree, SOURCE, ScfSource.FEA) == ScfSource.GIVEN;
  }

  static List<Key<?>> perLoad(Key<?> parent, String symbol) {
    return FatigueKeys.PER_LOAD.keys().stream()
        .<Key<?>>map(key -> key.labelled(symbol + ", " + key.name()).in(parent))
        .toList();
  }

  /** A key of another method is an error, and its field is gone; Undo brings it back. */
  private static Document withoutOtherMethods(Document tree) {
    List<Key<?>> keys = new ArrayList<>(List.of(FatigueKeys.FINISH, FatigueKeys.MEASURE.in(SCF)));
    FatigueKeys.GROUP.keys().forEach(key -> keys.add(key.in(FATIGUE)));
    keys.removeIf(key -> key.isFor(method(tree)) || key.is(FatigueKeys.BLANK.in(FATIGUE)));
    return without(tree, keys);
  }

  private static Document without(Document tree, List<Key<?>> keys) {
    Document rest = tree;
    for (Key<?> key : keys) {
      rest = Trees.pruned(rest, key.name());
    }
    return rest;
  }
}
