package org.shaftbench.report.internal.export;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;

/**
 * A solved notch to be written for another program.
 *
 * @param title the user's, on one line; may be empty
 * @param subject which notch it is
 * @param youngsModulus in MPa
 * @param hub the notch in contact under its loads, solved when asked for
 * @param seated whether it has a hub, which the solution lacks
 */
record ExportModel(
    String title,
    String subject,
    UnitSystem units,
    FeSolution solution,
    double youngsModulus,
    Supplier<@Nullable HubResult> hub,
    boolean seated) {

  /** The case's notch, or a shaft's weakest turned one among its neighbours. */
  static ExportModel of(Case input, Engine engine) {
    if (input.shaft() != null) {
      return of(input, weakest(input, engine), engine);
    }
    double poisson = input.material().poisson(input.newNotes());
    return of(
        input,
        "the notch",
        FeProblem.of(
            ExportInput.outline(input),
            input.requireNotch().nominalDiameter(),
            poisson,
            engine.tolerance()),
        () -> input.duty() == null ? null : CheckJob.withoutAdvice(input, engine).scf().hub(),
        input.requireNotch().hub() != null,
        engine);
  }

  /** A turned notch of a shaft among its neighbours. */
  static ExportModel of(Case input, NotchResult notch, Engine engine) {
    return of(
        input,
        "the " + notch.place().describe(input.units()),
        Objects.requireNonNull(notch.problem()),
        () -> notch.check().scf().hub(),
        notch.check().scf().hub() != null,
        engine);
  }

  private static ExportModel of(
      Case input,
      String subject,
      FeProblem problem,
      Supplier<@Nullable HubResult> hub,
      boolean seated,
      Engine engine) {
    return new ExportModel(
        ExportInput.title(input),
        subject,
        input.units(),
        engine.solution(problem),
        input.material().youngsModulus(input.newNotes()),
        hub,
        seated);
  }

  FeProblem problem() {
    return solution.problem();
  }

  /** A length in mm, in the file's unit. */
  double length(double mm) {
    return units.fromInternal(mm, Dimension.LENGTH);
  }

  private static NotchResult weakest(Case input, Engine engine) {
    return ShaftJob.check(input, engine).notches().stream()
        .filter(notch -> notch.problem() != null)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "shaft",
                    "has no notch that finite elements solve, so there is no mesh to export. Export"
                        + " its outline as .dxf."));
  }
}
