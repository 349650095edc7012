package org.shaftbench.cli.internal.command;

import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.job.Job;
import picocli.CommandLine.Command;

/** The command {@code size}. */
@Command(
    name = "size",
    description = "The smallest diameter that meets the required safety.",
    footer = {
      "  shaftbench size examples/size-shoulder.json",
      "  shaftbench size examples/mill-shaft.json --set size.hold=step"
    })
final class SizeAction extends CaseAction {
  @Override
  Job<?> job(Case input, Document document) {
    return Job.size(input);
  }
}
