package org.shaftbench.viewer.internal.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.content.CheckVerdict;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.job.Job;

/**
 * The check of a case exactly as Apply would write it.
 *
 * @param section for a notch with loads
 * @param shaft for a whole shaft
 */
record Recheck(
    Document tree, Case input, @Nullable CheckResult section, @Nullable ShaftResult shaft) {
  static Recheck of(Document tree, Engine engine) {
    Case input = CaseReader.read(tree);
    if (input.shaft() != null) {
      return new Recheck(tree, input, null, Job.shaft().run(input, engine));
    }
    return new Recheck(
        tree, input, Job.checkable(input) ? CheckJob.withoutAdvice(input, engine) : null, null);
  }

  /** Absent for a notch without loads. */
  Block.@Nullable Verdict verdict() {
    if (shaft != null) {
      return ShaftVerdict.of(shaft);
    }
    return section == null ? null : CheckVerdict.of(section);
  }

  List<Warning> warnings() {
    if (shaft != null) {
      return shaft.warnings();
    }
    return section == null ? List.of() : section.warnings();
  }

  /** The safeties that one notch of the shaft then has, in a sentence; a repair renames it. */
  String safetyAt(NotchResult.Place place) {
    if (shaft == null) {
      return "";
    }
    Requirement required = shaft.required();
    return shaft.notches().stream()
        .filter(notch -> notch.place().sameAs(place) || isRepairOf(place, notch.place()))
        .findFirst()
        .map(
            notch ->
                "This %s then has a safety of %s in fatigue and %s against yield%s."
                    .formatted(
                        place.name(),
                        Show.safety(notch.worstSafety().fatigue(), required.fatigue()),
                        Show.safety(notch.worstSafety().againstYield(), required.againstYield()),
                        notch.check().worstCase() == null ? "" : ", at the worst tolerances"))
        .orElse("");
  }

  private static boolean isRepairOf(NotchResult.Place old, NotchResult.Place now) {
    return old.key().equals(now.key())
        && old.name().equals("shoulder")
        && now.name().equals("profile");
  }
}
