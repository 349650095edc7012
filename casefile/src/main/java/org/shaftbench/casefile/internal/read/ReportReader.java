package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.ReportOptions;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.model.internal.shaft.Shaft;

/** Reads the title block and the key {@code report}. */
final class ReportReader {
  private ReportReader() {}

  /** The shaft is absent in the case of a single notch. */
  static TitleBlock titleBlock(Fields top, @Nullable Shaft shaft) {
    return new TitleBlock(
        top.optional(CaseKeys.TITLE),
        top.optional(CaseKeys.PROJECT),
        top.optional(CaseKeys.DRAWING),
        top.optional(CaseKeys.REVISION),
        top.optional(CaseKeys.PREPARED_BY),
        top.optional(CaseKeys.CHECKED_BY),
        top.optional(CaseKeys.REPORT, value -> report(value, shaft), ReportOptions.NONE));
  }

  private static ReportOptions report(Value value, @Nullable Shaft shaft) {
    Fields report = CaseKeys.REPORT.kind().read(value);
    List<String> findings = report.optional(CaseKeys.FINDINGS, ReportReader::texts, List.of());
    return new ReportOptions(
        findings.stream()
            .flatMap(String::lines)
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList(),
        report.optional(CaseKeys.DETAIL, labels -> labels(labels, shaft)));
  }

  private static List<String> texts(Value value) {
    return value.node() instanceof Node.Items
        ? value.list(FileLimits.SEGMENTS, Value::text)
        : List.of(value.text());
  }

  private static List<String> labels(Value value, @Nullable Shaft shaft) {
    if (shaft == null) {
      throw new BadInput(
          "",
          "chooses among the notches of a shaft, but this case has no \"shaft\". Leave it out.");
    }
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    known.addAll(shaft.labels().byPlace().values());
    List<String> labels = new ArrayList<>();
    for (String text : texts(value)) {
      labels.addAll(
          known.contains(text.strip())
              ? List.of(text.strip())
              : Stream.of(text.split(";", -1)).map(String::strip).toList());
    }
    for (String label : labels) {
      if (!known.contains(label)) {
        throw new BadInput(
            "",
            "names {}, but no part of the shaft has that label. {}.",
            Names.quoted(label),
            known.isEmpty()
                ? "Give the notch's segment or feature a \"label\""
                : "Choose from: " + String.join(", ", known));
      }
    }
    return List.copyOf(labels);
  }
}
