package org.shaftbench.cli.internal;

import org.shaftbench.design.internal.Case;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.input.Document;
import picocli.CommandLine.Command;

/** The command {@code check}. */
@Command(
    name = "check",
    description = "Static and fatigue safety of a section or a whole shaft, on FE factors.",
    footer = {
      "  shaftbench check examples/mill-shaft.json",
      "  shaftbench check examples/mill-shaft.json --set finish=ground --report out/mill.html"
    })
final class CheckAction extends CaseAction {
  @Override
  Job<?> job(Case input, Document document) {
    return Job.check(input, CheckJob::run);
  }
}
