package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.SPEED;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;

/** Reads loads, their ranges, and the blocks of a spectrum. */
public final class LoadsReader {
  private static final List<String> LOAD_KEYS =
      List.of("bending", "torque", "axial", "rotating", "peakFactor");
  private static final List<String> BLOCK_KEYS =
      Stream.concat(Stream.of("name", "cycles", "hours", "speed"), LOAD_KEYS.stream()).toList();

  private LoadsReader() {}

  /** One number, {@code min} and {@code max}, or {@code mean} and {@code amplitude}. */
  public static LoadRange range(Value value, Dimension dimension) {
    if (value.node() instanceof Node.Text text
        && (text.text().contains("±") || text.text().contains("+/-"))) {
      throw new BadInput(
          "",
          "is {}, but a string holds one value. Write a range with \"mean\" and \"amplitude\".",
          Names.quoted(text.text()));
    }
    if (!value.isObject()) {
      return LoadRange.of(value.quantity(dimension));
    }
    Fields range = value.fields("min", "max", "mean", "amplitude");
    for (String extreme : List.of("min", "max")) {
      range.notBoth(extreme, "mean");
      range.notBoth(extreme, "amplitude");
    }
    if (range.has("mean") || range.has("amplitude")) {
      return LoadRange.around(
          range.quantity("mean", dimension, 0),
          range.quantity("amplitude", dimension, 0),
          dimension);
    }
    for (String extreme : List.of("min", "max")) {
      if (!range.has(extreme)) {
        throw new BadInput(
            extreme, "is missing. Give both \"min\" and \"max\", or the load as one number.");
      }
    }
    return LoadRange.between(
        range.quantity("min", dimension), range.quantity("max", dimension), dimension);
  }

  /**
   * The object's {@code cycles}, or its {@code hours} at a speed; null if it has neither.
   *
   * @param speed in rpm, for an object that gives none
   */
  public static @Nullable Lifetime lifetime(Fields fields, @Nullable Double speed) {
    fields.notBoth("cycles", "hours");
    Double rpm = fields.has("speed") ? Double.valueOf(fields.quantity("speed", SPEED)) : speed;
    if (fields.has("hours")) {
      if (rpm == null) {
        throw new BadInput("speed", "is missing. Give it in rpm, to turn the hours into cycles.");
      }
      return Lifetime.running(fields.required("hours", Value::hours), rpm);
    }
    if (fields.has("speed") && !fields.has("cycles")) {
      throw new BadInput("hours", "is missing. Give it beside \"speed\", or remove that.");
    }
    Node cycles = fields.object().get("cycles");
    return cycles == null || Names.same(cycles.display(), "infinite")
        ? null
        : Lifetime.of(fields.required("cycles", Value::cycles));
  }

  static Loads loads(Value value) {
    return loads(value.fields(LOAD_KEYS));
  }

  static Spectrum spectrum(Value value) {
    return new Spectrum(value.list(FileLimits.SPECTRUM_BLOCKS, LoadsReader::block));
  }

  static Spectrum.Block block(Value value) {
    Fields block = value.fields(BLOCK_KEYS);
    Lifetime lifetime = lifetime(block, null);
    if (lifetime == null) {
      throw new BadInput("cycles", "is missing. Give their number, or \"hours\" and \"speed\".");
    }
    return new Spectrum.Block(block.optional("name", Value::text), lifetime, loads(block));
  }

  private static Loads loads(Fields loads) {
    if (!loads.has("bending") && !loads.has("torque") && !loads.has("axial")) {
      throw new BadInput("", "holds no load. Give \"bending\", \"torque\" or \"axial\".");
    }
    return new Loads(
        loads.optional("axial", load -> range(load, FORCE), LoadRange.ZERO),
        loads.optional("bending", load -> range(load, MOMENT), LoadRange.ZERO),
        loads.optional("torque", load -> range(load, MOMENT), LoadRange.ZERO),
        loads.optional("rotating", Value::flag),
        loads.optional("peakFactor", Value::number));
  }
}
