package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Treatment;

/**
 * A shaft read as far as it goes, so that it can be drawn and edited while it is no valid case.
 * Tolerances are dropped, and a size that does not read has a stand-in. Nothing is solved from it.
 */
public final class ShaftDraft {
  private static final double USUAL_DIAMETER = 50;
  private static final double LARGEST = 1e6;

  private final UnitSystem units;
  private final List<Fields> entries = new ArrayList<>();
  private final Positions positions;

  /** Takes the value of a case's {@code shaft}. Without segments it has one stand-in. */
  public ShaftDraft(@Nullable Node shaft, UnitSystem units) {
    this.units = units;

    if (fields(shaft).node(ShaftKeys.BODY) instanceof Node.Items list) {
      list.items().forEach(entry -> entries.add(fields(entry)));
    }
    if (entries.isEmpty()) {
      entries.add(fields(null));
    }
    List<Segment> bodies = new ArrayList<>();
    for (Fields entry : entries) {
      bodies.add(
          body(
              entry,
              bodies.isEmpty() ? USUAL_DIAMETER : bodies.get(bodies.size() - 1).endDiameter()));
    }

    List<String> labels =
        entries.stream()
            .map(entry -> entry.node(Shared.LABEL))
            .map(label -> label == null ? "" : label.display().strip())
            .toList();
    positions = new Positions(new Layout(bodies), labels);
  }

  /** The segments with their steps; one that does not read is sharp. */
  public Layout withSteps() {
    List<Segment> segments = new ArrayList<>(layout().segments());
    for (int i = 0; i + 1 < segments.size(); i++) {
      segments.set(i, stepped(entries.get(i), segments.get(i), segments.get(i + 1)));
    }
    return new Layout(segments);
  }

  /** The segments, without the shapes of their steps. */
  public Layout layout() {
    return positions.layout();
  }

  /** The nominal value in mm of a length or an outer diameter, if it reads and is above 0. */
  public Optional<Double> size(@Nullable Node node) {
    return size(SegmentKeys.DIAMETER, node);
  }

  /** The x of a position, which may lie off the shaft. */
  public Optional<Double> position(@Nullable Node node) {
    return tried(node, positions::read).filter(x -> Math.abs(x) < LARGEST);
  }

  /** A feature, if all of it reads. */
  public Optional<Feature> feature(@Nullable Node node) {
    return tried(
        node, value -> BodyReader.feature(ShaftTolerances.nominalFeature(value), positions));
  }

  private Segment body(Fields entry, double before) {
    double diameter = size(entry.node(SegmentKeys.DIAMETER)).orElse(before);
    double end = size(entry.node(SegmentKeys.END_DIAMETER)).orElse(diameter);
    double bore =
        size(SegmentKeys.BORE, entry.node(SegmentKeys.BORE))
            .filter(given -> given < Math.min(diameter, end))
            .orElse(0.0);
    return new Segment(
        size(entry.node(SegmentKeys.SPAN)).orElse(diameter),
        diameter,
        end,
        bore,
        null,
        Treatment.NONE,
        tried(entry.object(), value -> BodyReader.boreStep(value.anyFields())).orElse(null),
        tried(entry.node(SegmentKeys.FLANGE), ProfileReader::flange).orElse(null));
  }

  private Segment stepped(Fields entry, Segment left, Segment right) {
    return tried(
            entry.object(),
            value ->
                BodyReader.step(BodyReader.lifted(ShaftTolerances.nominalStep(value)), left, right))
        .map(left::withTransition)
        .orElse(left);
  }

  private Optional<Double> size(Key<Double> as, @Nullable Node node) {
    return tried(
            node,
            value ->
                node instanceof Node.Numeral
                    ? value.length()
                    : new Value(new Tolerances().lift(value, as.name()), units).length())
        .filter(size -> size > 0 && size <= LARGEST);
  }

  private <T> Optional<T> tried(@Nullable Node node, Function<Value, @Nullable T> reader) {
    try {
      return Optional.ofNullable(node == null ? null : reader.apply(new Value(node, units)));
    } catch (BadInput unreadable) {
      return Optional.empty();
    }
  }

  private Fields fields(@Nullable Node node) {
    return new Fields(node instanceof Node.Members object ? object : Node.EMPTY, units);
  }
}
