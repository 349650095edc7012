package org.shaftbench.casefile.internal.key;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.LoadRange;

/**
 * A load: one number, {@code min} and {@code max}, or {@code mean} and {@code amplitude}.
 *
 * @param recorded whether it may also name a column of a history, which its reader takes out first
 */
public record Range(
    Measure measure,
    Key<Double> min,
    Key<Double> max,
    Key<Double> mean,
    Key<Double> amplitude,
    boolean recorded)
    implements ValueKind<LoadRange> {
  public static Range of(Measure measure) {
    return new Range(
        measure,
        measure.key("min", "Least"),
        measure.key("max", "Largest"),
        measure.key("mean", "Mean"),
        measure.key("amplitude", "Amplitude"),
        false);
  }

  /** The same, for a shaft's load. */
  Range orColumn() {
    return new Range(measure, min, max, mean, amplitude, true);
  }

  /** Declares a load, which is zero if it is left out. */
  @Override
  public Key<LoadRange> key(String name, String label, String help) {
    return ValueKind.super.key(name, label, help).orElse(LoadRange.ZERO).ifBlank("none");
  }

  /** Whether a load, or a part of its range, is written with the unit of a stress. */
  public static boolean holdsStress(@Nullable Node node) {
    if (node instanceof Node.Members range) {
      return range.members().entrySet().stream()
          .anyMatch(part -> !Names.same(part.getKey(), Names.NOTE) && holdsStress(part.getValue()));
    }
    try {
      return node instanceof Node.Text text
          && Units.measures(
              NumberText.parse(text.text(), DecimalMark.UNKNOWN).unit(), Dimension.STRESS);
    } catch (BadInput refusedWhenRead) {
      return false;
    }
  }

  public KeyGroup parts() {
    return KeyGroup.of(min, max, mean, amplitude);
  }

  @Override
  public List<ValueKind<?>> forms() {
    KeyGroup ends = KeyGroup.needing(min, max);
    KeyGroup around = KeyGroup.of(mean, amplitude);
    return recorded
        ? List.of(measure, ends, around, HistoryKeys.LOAD)
        : List.of(measure, ends, around);
  }

  @Override
  public LoadRange read(Value value) {
    if (value.node() instanceof Node.Text text
        && (text.text().contains("±") || text.text().contains("+/-"))) {
      throw new BadInput(
          "",
          "is {}, but a string holds one value. Write a range with \"mean\" and \"amplitude\".",
          Names.quoted(text.text()));
    }
    if (measure != Measure.STRESS && holdsStress(value.node())) {
      throw new BadInput(
          "",
          "is a stress, but only the load on one notch has a section to turn it into a load. Give it in {}.",
          measure.symbol(value.units()));
    }
    if (!value.isObject()) {
      return LoadRange.of(measure.read(value));
    }
    Fields range = value.fields(parts());
    range.notBoth(min, mean, amplitude);
    range.notBoth(max, mean, amplitude);
    if (range.has(mean) || range.has(amplitude)) {
      return LoadRange.around(range.get(mean, 0.0), range.get(amplitude, 0.0), measure.dimension());
    }
    if (!range.has(min) || !range.has(max)) {
      throw (range.has(min) ? max : min)
          .fault("is missing. Give both \"min\" and \"max\", or the load as one number.");
    }
    return LoadRange.between(range.get(min), range.get(max), measure.dimension());
  }
}
