package org.shaftbench.casefile.internal.read;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.Range;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;

/** Reads loads, lives, and the blocks of a spectrum. */
final class LoadsReader {

  private LoadsReader() {}

  /**
   * The object's {@code cycles}, or its {@code hours} at a speed; null if it has neither.
   *
   * @param speed in rpm, for an object that gives none
   */
  static @Nullable Lifetime lifetime(Fields fields, @Nullable Double speed) {
    fields.notBoth(LoadKeys.CYCLES, LoadKeys.HOURS);
    Double rpm = fields.has(LoadKeys.SPEED) ? fields.optional(LoadKeys.SPEED) : speed;
    if (fields.has(LoadKeys.HOURS)) {
      if (rpm == null) {
        throw LoadKeys.SPEED.fault("is missing. Give it in rpm, to turn the hours into cycles.");
      }
      return Lifetime.running(fields.get(LoadKeys.HOURS), rpm);
    }

    Node cycles = fields.node(LoadKeys.CYCLES);
    return cycles == null || Names.same(cycles.display(), "infinite")
        ? null
        : Lifetime.at(fields.get(LoadKeys.CYCLES), fields.optional(LoadKeys.SPEED));
  }

  /** The moduli turn a load that is given as a nominal stress into a force or a moment. */
  static Loads loads(Value value, Supplier<PerLoad<Double>> moduli) {
    return loads(value.fields(LoadKeys.GROUP), moduli);
  }

  static Spectrum spectrum(Value value, Supplier<PerLoad<Double>> moduli) {
    return new Spectrum(value.list(FileLimits.SPECTRUM_BLOCKS, entry -> block(entry, moduli)));
  }

  static Spectrum.Block block(Value value, Supplier<PerLoad<Double>> moduli) {
    Fields block = value.fields(LoadKeys.BLOCK);
    Lifetime lifetime = lifetime(block, null);
    if (lifetime == null) {
      throw LoadKeys.CYCLES.fault("is missing. Give their number, or \"hours\" and \"speed\".");
    }
    return new Spectrum.Block(block.optional(LoadKeys.NAME), lifetime, loads(block, moduli));
  }

  private static Loads loads(Fields loads, Supplier<PerLoad<Double>> moduli) {
    if (!loads.has(LoadKeys.BENDING) && !loads.has(LoadKeys.TORQUE) && !loads.has(LoadKeys.AXIAL)) {
      throw new BadInput("", "holds no load. Give \"bending\", \"torque\" or \"axial\".");
    }
    return new Loads(
        load(loads, LoadKeys.AXIAL, () -> moduli.get().axial()),
        load(loads, LoadKeys.BENDING, () -> moduli.get().bending()),
        load(loads, LoadKeys.TORQUE, () -> moduli.get().torsion()),
        loads.optional(LoadKeys.ROTATING),
        loads.optional(LoadKeys.PEAK_FACTOR));
  }

  private static LoadRange load(Fields loads, Key<LoadRange> key, DoubleSupplier modulus) {
    if (!Range.holdsStress(loads.node(key))) {
      return loads.get(key);
    }
    return loads.required(
        key,
        value -> {
          if (value.node() instanceof Node.Members range) {
            Range.of(Measure.STRESS)
                .parts()
                .keys()
                .forEach(part -> requireStress(part, range.get(part.name())));
          }
          return Range.of(Measure.STRESS).read(value).times(modulus.getAsDouble());
        });
  }

  /** A bare number beside a stress could be either. */
  private static void requireStress(Key<?> part, @Nullable Node node) {
    if (node != null && !Range.holdsStress(node) && !node.display().matches("-?0(\\.0*)?")) {
      throw part.fault(
          "is no stress, but the rest of this load is. Give all of it as stresses, each with its unit, or none.");
    }
  }
}
