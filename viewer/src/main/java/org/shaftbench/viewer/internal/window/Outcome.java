package org.shaftbench.viewer.internal.window;

import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.viewer.internal.results.Findings;

/** A solved case: of one notch, or else of a whole shaft. */
record Outcome(Case input, @Nullable Findings notch, @Nullable ShaftResult shaft) {
  static Outcome of(Case input, Engine engine) {
    return input.shaft() != null
        ? new Outcome(input, null, Job.shaft().run(input, engine))
        : new Outcome(input, Findings.of(input, engine), null);
  }
}
