package org.shaftbench.report.internal.job;

/**
 * A calculation on one case, with each way to show its result. The commands and the window both
 * run and show a case through it.
 *
 * @param content words the result; the engine solves for its pictures, if those are shown
 */
public record Job<R>(
    BiFunction<Case, Engine, R> calculation,
    Predicate<R> passed,
    Function<R, List<Warning>> warnings,
    BiFunction<R, Engine, Report> content,
    BiConsumer<JsonOut, R> json,
    Supplier<Columns<R>> columns) {
  /** The factors of a notch. */
  public static Job<ScfResult> scf() {
    return new Job<>(ScfJob::run, Job::converged, ScfResult::warnings, NotchContent::scf, ScfJson::write, ResultColumns::scf);
  }

  /** The check of a section, in the given way: a row of a sweep, or a slider, can do with less. */
  public static Job<CheckResult> section(BiFunction<Case, Engine, CheckResult> check) {
    return new Job<>(check, CheckResult::passed, CheckResult::warnings, NotchContent::check, CheckJson::write, ResultColumns::check);
  }

  /** The check of a whole shaft. */
  public static Job<ShaftResult> shaft() {
    return new Job<>(ShaftJob::check, ShaftResult::passed, ShaftResult::warnings, ShaftContent::check, ShaftJson::write, ShaftColumns::check);
  }

  /** The check of whichever the case holds. */
  public static Job<?> check(Case input, BiFunction<Case, Engine, CheckResult> ofSection) {
    return input.shaft() != null ? shaft() : section(ofSection);
  }

  /** Whether there is enough in a case for a section's check, as against the factors alone. */
  public static boolean checkable(Case input) {
    return input.duty() != null && !input.size().ratiosOnly();
  }

  /** The check if the case has enough for one, and else the factors. */
  public static Job<?> fullest(Case input) {
    return input.shaft() != null || checkable(input) ? check(input, CheckJob::run) : scf();
  }

  /** The sizing of whichever the case holds. */
  public static Job<?> size(Case input) {
    if (input.shaft() != null) {
      return new Job<ShaftSize>(ShaftJob::size, result -> result.check().passed(), result -> result.check().warnings(), ShaftContent::size, ShaftJson::write, ShaftColumns::size);
    }
    return new Job<SizeResult>(SizeJob::run, result -> result.check().passed(), result -> result.check().warnings(), SizeContent::of, SizeJson::write, ResultColumns::size);
  }

  /** The search for the best fillet. */
  public static Job<OptimizeResult> optimize(BiFunction<Case, Engine, OptimizeResult> search) {
    return new Job<>(search, OptimizeResult::passed, OptimizeResult::warnings, OptimizeContent::of, OptimizeJson::write, Columns::new);
  }

  /** Does the calculation. */
  public R run(Case input, Engine engine) {
    return calculation.apply(input, engine);
  }

  /** The result for a terminal. */
  public String text(R result, Engine engine, Detail detail) {
    return TerminalText.of(content.apply(result, engine), detail);
  }

  /** The result's report. */
  public Page page(R result, Origin origin) {
    return Page.of(content.apply(result, origin.engine()), origin);
  }

  /** Does the calculation for its report alone. */
  public Page report(Case input, Origin origin) {
    return page(run(input, origin.engine()), origin);
  }

  private static boolean converged(ScfResult result) {
    FeFactors fea = result.fea();
    return fea == null || fea.converged();
  }
}
