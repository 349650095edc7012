package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.NotchSetting;
import org.shaftbench.design.internal.optimize.OptimizeJob;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.RepairJob;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;

/**
 * The jobs on one notch of a shaft, with its neighbours and all its duties. It is named by its
 * label, or by its place, such as {@code segments[2]}.
 */
public final class OneNotchJobs {
  private OneNotchJobs() {}

  /** Where it lies. Nothing is solved by finite elements. */
  public static NotchResult.Place find(Case input, String name) {
    return input.inOwnUnits(() -> ShaftJob.choose(input, name, new Engine()).site().place());
  }

  /** Its check, with the safeties that the whole shaft's check gives it. */
  public static InShaft<CheckResult> check(Case input, String name, Engine engine) {
    return input.inOwnUnits(
        () -> {
          ChosenNotch chosen = ShaftJob.choose(input, name, engine);
          NotchResult notch = chosen.result(chosen.solved());
          return chosen.with(notch, chosen.noted(notch.overall()));
        });
  }

  /** Its factors. */
  public static InShaft<ScfResult> scf(Case input, String name, Engine engine) {
    InShaft<CheckResult> checked = check(input, name, engine);
    return new InShaft<>(input, checked.notch(), checked.result().scf(), checked.mirrored(), null);
  }

  /** What would mend a notch of the shaft's check; nothing unless it fails. */
  public static List<Advice> advice(Case input, NotchResult notch, Engine engine) {
    if (notch.check().status() != Status.FAILS) {
      return List.of();
    }
    return input.inOwnUnits(
        () -> {
          ChosenNotch chosen = ShaftJob.choose(input, notch.place(), engine);
          return chosen.variants(chosen.solved()).withAdvice(notch).check().advice();
        });
  }

  /** The size that the whole shaft's sizing gives it. */
  public static InShaft<SizeResult> size(Case input, String name, Engine engine) {
    return size(input, () -> ShaftJob.choose(input, name, engine), engine);
  }

  /** The same for any section of the shaft's check, a plain one too. */
  public static InShaft<SizeResult> size(Case input, NotchResult.Place place, Engine engine) {
    return size(input, () -> ShaftJob.choose(input, place, engine), engine);
  }

  private static InShaft<SizeResult> size(Case input, Supplier<ChosenNotch> choice, Engine engine) {
    return input.inOwnUnits(
        () -> {
          ChosenNotch chosen = choice.get();
          ShaftNotchCheck solved = chosen.solved();
          NotchResult notch = chosen.result(solved);
          ShaftSize.Need need =
              new ShaftSizing(input, engine, chosen.notes())
                  .needs(List.of(new ShaftJob.Checked(solved, chosen.variants(solved), notch)))
                  .get(0);
          SizeResult size = need.size();
          if (size == null) {
            throw noSize(need, chosen.notes());
          }
          SizeResult noted =
              new SizeResult(
                  chosen.noted(size.check()),
                  size.diameter(),
                  size.hold(),
                  size.governing(),
                  size.iterations(),
                  size.preferred());
          return chosen.with(notch, noted);
        });
  }

  /** Its best fillet. */
  public static InShaft<OptimizeResult> optimize(Case input, String name, Engine engine) {
    return search(
        input,
        name,
        engine,
        (alone, setting) -> OptimizeJob.run(alone, setting, engine),
        OptimizeResult::scf);
  }

  /** Its best repair. */
  public static InShaft<RepairResult> repair(Case input, String name, Engine engine) {
    return search(
        input,
        name,
        engine,
        (alone, setting) -> RepairJob.run(alone, setting, engine),
        RepairResult::scf);
  }

  private static <R> InShaft<R> search(
      Case input,
      String name,
      Engine engine,
      BiFunction<Case, NotchSetting, R> job,
      Function<R, ScfResult> found) {
    return input.inOwnUnits(
        () -> {
          ChosenNotch chosen = ShaftJob.choose(input, name, engine);
          ShaftSetting setting = new ShaftSetting(chosen);
          Case alone =
              chosen.solved().required().get(0).toBuilder()
                  .notes(input.warnings(), input.assumed())
                  .build();
          R result = job.apply(alone, setting);
          ScfResult scf = found.apply(result);
          ChosenNotch after =
              setting.place(
                  scf.input(),
                  engine
                      .withTolerance(Objects.requireNonNull(scf.fea()).tolerance())
                      .keepingFields());
          return after.with(after.result(after.solved()), result);
        });
  }

  private static RuntimeException noSize(ShaftSize.Need need, Notes notes) {
    if (!need.unmet()) {
      return new BadInput(
          "--notch",
          "is the {}, which carries no load, so any size will do. Name another notch.",
          need.notch().place().describe(notes.units()));
    }
    return new CalculationException(
        notes.warnings().stream()
            .filter(one -> one.code().equals("no-size"))
            .map(Warning::message)
            .collect(Collectors.joining(" ")));
  }
}
