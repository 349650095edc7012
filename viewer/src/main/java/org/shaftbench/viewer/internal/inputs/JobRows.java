package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Prose;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.Tick;

/** The form of the report's title block and text, and of how to size and optimise. */
final class JobRows {
  private static final Key<?> DETAIL = CaseKeys.DETAIL.in(CaseKeys.REPORT);

  private JobRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>();
    CaseKeys.TITLE_BLOCK.keys().forEach(key -> rows.add(Row.of(key)));
    rows.add(new Prose(CaseKeys.FINDINGS.in(CaseKeys.REPORT)));
    rows.add(new Prose(CaseKeys.NOTE));
    if (Trees.isShaft(tree)) {
      rows.add(Fixed.heading(DETAIL.label()));
      rows.add(
          Fixed.hint(
              "With none ticked, the report details the weakest notch and all that fail. Give a segment or a feature a label to list it here."));
      labels(tree)
          .forEach(
              label ->
                  rows.add(
                      new Tick(
                          DETAIL.labelled(label),
                          now -> detailed(now).contains(label),
                          (now, on) -> detailing(now, label, on))));
    }
    List<Row> more = new ArrayList<>(Row.in(CaseKeys.SIZE, CaseKeys.HOLD.labelled("Sizing keeps")));
    more.addAll(
        Row.in(
            CaseKeys.OPTIMIZE,
            CaseKeys.ROOM_LENGTH.labelled("Room, length"),
            CaseKeys.ROOM_HEIGHT.labelled("Room, height"),
            CaseKeys.MIN_RADIUS,
            CaseKeys.SHAPE,
            CaseKeys.OBJECTIVE,
            CaseKeys.RADIUS_ERROR));
    more.addAll(
        Row.in(
            CaseKeys.REPAIR.in(CaseKeys.OPTIMIZE),
            CaseKeys.CRACK_DEPTH.ifBlank("no repair"),
            CaseKeys.REPAIR_LENGTH.ifBlank(""),
            CaseKeys.REPAIR_FACE));
    rows.addAll(Fold.of("Size, Optimise and Repair", more));
    return rows;
  }

  /**
   * Those that can be ticked, with any that is named but not on the shaft, so that it can be
   * unticked.
   */
  private static Set<String> labels(Document tree) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> labels = new LinkedHashSet<>();
    Stream.concat(own(tree), detailed(tree).stream()).filter(seen::add).forEach(labels::add);
    return labels;
  }

  private static Stream<String> own(Document tree) {
    return Stream.of(Kind.SEGMENT, Kind.FEATURE)
        .flatMap(kind -> Element.SHAFT.children(tree, kind).stream())
        .map(element -> Trees.text(tree, Shared.LABEL.in(element.key())).strip())
        .filter(label -> !label.isEmpty());
  }

  private static Set<String> detailed(Document tree) {
    Node node = DETAIL.get(tree);
    Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Node entry :
        node instanceof Node.Items list ? list.items() : Stream.ofNullable(node).toList()) {
      String text = entry.display().strip();
      boolean whole = !text.contains(";") || own(tree).anyMatch(text::equalsIgnoreCase);
      (whole ? Stream.of(text) : Stream.of(text.split(";", -1)))
          .forEach(label -> named.add(label.strip()));
    }
    return named;
  }

  private static Document detailing(Document tree, String label, boolean on) {
    Set<String> named = detailed(tree);
    named.remove(label);
    List<Node> entries =
        Stream.concat(named.stream(), Stream.of(label).filter(one -> on)).map(Node::of).toList();
    return entries.isEmpty()
        ? Trees.pruned(tree, DETAIL.name())
        : DETAIL.set(tree, Node.of(entries));
  }
}
