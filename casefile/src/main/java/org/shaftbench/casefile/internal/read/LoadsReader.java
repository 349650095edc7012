package org.shaftbench.casefile.internal.read;

import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.load.Lifetime;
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
    if (fields.has(LoadKeys.SPEED) && !fields.has(LoadKeys.CYCLES)) {
      throw LoadKeys.HOURS.fault("is missing. Give it beside \"speed\", or remove that.");
    }
    Node cycles = fields.node(LoadKeys.CYCLES);
    return cycles == null || Names.same(cycles.display(), "infinite")
        ? null
        : Lifetime.of(fields.get(LoadKeys.CYCLES));
  }

  static Loads loads(Value value) {
    return loads(value.fields(LoadKeys.GROUP));
  }

  static Spectrum spectrum(Value value) {
    return new Spectrum(value.list(FileLimits.SPECTRUM_BLOCKS, LoadsReader::block));
  }

  static Spectrum.Block block(Value value) {
    Fields block = value.fields(LoadKeys.BLOCK);
    Lifetime lifetime = lifetime(block, null);
    if (lifetime == null) {
      throw LoadKeys.CYCLES.fault("is missing. Give their number, or \"hours\" and \"speed\".");
    }
    return new Spectrum.Block(block.optional(LoadKeys.NAME), lifetime, loads(block));
  }

  private static Loads loads(Fields loads) {
    if (!loads.has(LoadKeys.BENDING) && !loads.has(LoadKeys.TORQUE) && !loads.has(LoadKeys.AXIAL)) {
      throw new BadInput("", "holds no load. Give \"bending\", \"torque\" or \"axial\".");
    }
    return new Loads(
        loads.get(LoadKeys.AXIAL),
        loads.get(LoadKeys.BENDING),
        loads.get(LoadKeys.TORQUE),
        loads.optional(LoadKeys.ROTATING),
        loads.optional(LoadKeys.PEAK_FACTOR));
  }
}
