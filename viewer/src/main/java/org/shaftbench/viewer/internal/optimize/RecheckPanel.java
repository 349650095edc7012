package org.shaftbench.viewer.internal.optimize;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.results.VerdictCard;

/** What Apply would bring: the verdict of the case as it would then be, and its warnings. */
@SuppressWarnings("serial")
final class RecheckPanel extends Stack {
  private final Paragraph notch = new Paragraph("", Theme.bold(), Theme.INK);
  private final Paragraph lead = new Paragraph("", Theme.small(), Theme.MUTED);
  private final VerdictCard verdict = new VerdictCard();
  private final Paragraph warnings = new Paragraph("", Theme.small(), Theme.CAUTION);

  RecheckPanel() {
    super(4);
    setOpaque(false);
    notch.setName("notch after");
    List.of(notch, lead, verdict, warnings).forEach(this::add);
  }

  void show(Recheck after, NotchResult.@Nullable Place place) {
    Block.Verdict answer = after.verdict();
    setVisible(answer != null);
    if (answer != null) {
      notch.say(place == null ? "" : after.safetyAt(place));
      lead.say(
          (after.shaft() == null ? "The notch" : "The whole shaft")
              + ", checked again as Apply writes it:");
      verdict.show(answer, List.of());
      warnings.say(
          Caveats.warnings(after.warnings()).stream()
              .map(warning -> KeyWords.plain(after.tree(), warning.message()))
              .collect(Collectors.joining("\n\n")));
    }
  }
}
