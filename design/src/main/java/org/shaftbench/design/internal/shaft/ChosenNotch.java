package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.Set;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;

/** One notch of a shaft under the whole shaft's statics, not yet solved. */
record ChosenNotch(
    Case input,
    ShaftOutline outline,
    ShaftNotch site,
    SectionCases cases,
    Notes notes,
    Engine engine) {
  /** Warnings about the shaft that do not bear on a notch's strength. */
  private static final Set<String> BESIDE_THE_POINT = Set.of("gear-mass", "weightless-masses");

  /** Solves it among its neighbours. */
  ShaftNotchCheck solved() {
    return ShaftJob.at(
        site,
        input,
        () ->
            new ShaftNotchCheck(
                site, cases, new ShaftHubs(input, outline, cases.duties(), engine), engine));
  }

  /** A job's result with the notch's place. */
  <R> InShaft<R> with(NotchResult notch, R result) {
    ShaftOutline.Window window = site.window();
    return new InShaft<>(input, notch, result, window != null && window.own().mirrored(), null);
  }

  /** Its result, which is the one that the whole shaft's check gives it. */
  NotchResult result(ShaftNotchCheck solved) {
    return ShaftJob.at(site, input, () -> variants(solved).withWorstCase(solved.run()));
  }

  /** The notch with other lengths. */
  NotchVariants variants(ShaftNotchCheck solved) {
    return new NotchVariants(input, solved, cases, engine);
  }

  /** The check with the warnings and defaults of the shaft and of its notch in it. */
  CheckResult noted(CheckResult check) {
    Notes all = new Notes(input.units());
    all.addAll(
        notes.warnings().stream().filter(one -> !BESIDE_THE_POINT.contains(one.code())).toList(),
        notes.assumed());
    all.addAll(
        check.warnings(),
        check.assumed().stream()
            .filter(one -> !one.key().startsWith("loads.") && !one.key().startsWith("spectrum"))
            .toList());
    all.addAll(site.warnings(), List.of());
    return check.withNotes(all.warnings(), all.assumed());
  }

  /** How a load's size varies along the shaft: the largest of any load case. */
  double load(Load load, double x) {
    Grid grid = cases.duties().get(0).diagrams().grid();
    int near = grid.node(x);
    int cell = Math.max(0, Math.min(grid.size() - 2, grid.x(near) > x ? near - 1 : near));
    double share = Math.max(0, Math.min(1, (x - grid.x(cell)) / (grid.x(cell + 1) - grid.x(cell))));
    return cases.duties().stream()
        .mapToDouble(
            duty ->
                (1 - share) * duty.load(load, 2 * cell + 1).largest()
                    + share * duty.load(load, 2 * cell + 2).largest())
        .max()
        .orElseThrow();
  }
}
