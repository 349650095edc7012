package org.shaftbench.casefile.internal.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.ShaftKeys.PositionKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Side;

/**
 * Reads positions along a shaft: an x, or an offset into a segment.
 *
 * @param labels the segments', empty where one has none
 */
record Positions(Layout layout, List<String> labels) {
  /** The x of an entry's {@code at}. */
  double of(Fields entry) {
    return entry.required(Shared.AT, this::read);
  }

  double read(Value value) {
    if (!value.isObject()) {
      return value.length();
    }
    Fields position = value.fields(PositionKeys.GROUP);
    int segment = position.required(PositionKeys.SEGMENT, this::segment);
    double offset = position.get(PositionKeys.OFFSET);
    double length = layout.segments().get(segment).length();
    if (offset < 0 || offset > length + layout.slack()) {
      throw PositionKeys.OFFSET.fault(
          "is {}, but is measured into segments[{}], which is {} long. Give an offset within it, or name another segment.",
          Quantity.length(offset),
          segment,
          Quantity.length(length));
    }
    boolean fromLeft = position.get(PositionKeys.FROM) == Side.LEFT;
    // In decimals, as the segments are summed, so that it equals the x that a user would write.
    return BigDecimal.valueOf(fromLeft ? layout.start(segment) : layout.end(segment))
        .add(BigDecimal.valueOf(fromLeft ? offset : -offset))
        .doubleValue();
  }

  private int segment(Value value) {
    String name = value.text().strip();
    int labelled =
        IntStream.range(0, labels.size())
            .filter(i -> !name.isEmpty() && labels.get(i).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
    boolean numeral = value.node() instanceof Node.Numeral;
    if (!numeral && labelled >= 0) {
      return labelled;
    }
    if (!numeral && !NumberText.isDigits(name)) {
      List<String> known = labels.stream().filter(label -> !label.isEmpty()).toList();
      throw new BadInput(
          "",
          "is {}, but no segment has that label. {}Give a segment's \"label\", or its index from 0.",
          Names.quoted(name),
          Names.suggestion(name, known));
    }
    int index = value.integer();
    if (labelled >= 0 && labelled != index) {
      throw new BadInput(
          "",
          "is {}, which is both an index and the label of segments[{}]. Put the label in quotes, or give the segments labels that are no numbers.",
          index,
          labelled);
    }
    if (index < 0 || index >= labels.size()) {
      throw new BadInput(
          "",
          "is {}, but the segments count from 0 to {}. Give one of these, or a segment's label.",
          index,
          labels.size() - 1);
    }
    return index;
  }
}
