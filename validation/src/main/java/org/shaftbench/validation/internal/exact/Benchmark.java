package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;

/** A body whose factors are known from elsewhere. */
interface Benchmark {
  /** The Poisson's ratio of the published cases, and of the exact ones unless they name another. */
  double POISSON = 0.3;

  /** Solves the body at a tolerance, and sets each result beside its known value. */
  List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance);
}
