package org.shaftbench.cli.internal.command;

import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.job.Job;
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
    return Job.advised(input);
  }
}
