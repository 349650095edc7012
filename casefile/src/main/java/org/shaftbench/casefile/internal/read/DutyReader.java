package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.LoadCase;

/** Reads a shaft's forces, gears and load cases. */
final class DutyReader {

  /** The torque, in N·mm, that carries 1 kW at 1 rpm. */
  static final double TORQUE_OF_POWER = 3e7 / Math.PI;

  private final Positions positions;

  DutyReader(Positions positions) {
    this.positions = positions;
  }

  /** The shaft's own forces and gears are its only duty, or act in each of its load cases. */
  List<LoadCase> loadCases(Fields shaft) {
    Double speed = shaft.optional(LoadKeys.SPEED);
    boolean single = shaft.list(ShaftKeys.LOAD_CASES, entry -> entry).isEmpty();
    LoadCase common =
        new LoadCase(
            "",
            "",
            forces(shaft, ""),
            single ? gears(shaft, "", speed) : List.of(),
            null,
            speed,
            shaft.optional(ShaftKeys.ROTATING),
            shaft.optional(LoadKeys.PEAK_FACTOR));
    if (single) {
      return List.of(common);
    }
    List<LoadCase> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (LoadCase own :
        numbered(
            shaft, "", ShaftKeys.LOAD_CASES, (entry, place) -> loadCase(entry, place, common))) {
      if (!names.add(own.name())) {
        throw new BadInput(
            own.place() + ".name",
            "is {}, as for another. Give each its own.",
            Names.quoted(own.name()));
      }
      all.add(
          new LoadCase(
              own.name(),
              own.place(),
              Stream.concat(common.forces().stream(), own.forces().stream()).toList(),
              Stream.concat(gears(shaft, "", own.speed()).stream(), own.gears().stream()).toList(),
              own.cycles(),
              own.speed(),
              own.rotating(),
              own.peakFactor()));
    }
    return all;
  }

  private LoadCase loadCase(Value value, String place, LoadCase common) {
    Fields duty = value.fields(DutyKeys.GROUP);
    String name = duty.get(LoadKeys.NAME, "");
    Double speed = duty.has(LoadKeys.SPEED) ? duty.optional(LoadKeys.SPEED) : common.speed();
    Lifetime lifetime =
        LoadsReader.lifetime(
            duty.without(LoadKeys.SPEED), speed == null ? null : Double.valueOf(Math.abs(speed)));
    return new LoadCase(
        name.isBlank() ? place : name,
        place,
        forces(duty, place + "."),
        gears(duty, place + ".", speed),
        lifetime == null ? null : Double.valueOf(lifetime.cycles()),
        speed,
        duty.has(DutyKeys.ROTATING) ? duty.optional(DutyKeys.ROTATING) : common.rotating(),
        duty.has(LoadKeys.PEAK_FACTOR) ? duty.optional(LoadKeys.PEAK_FACTOR) : common.peakFactor());
  }

  private List<Force> forces(Fields owner, String prefix) {
    return numbered(owner, prefix, DutyKeys.FORCES, this::force);
  }

  private List<Gear> gears(Fields owner, String prefix, @Nullable Double speed) {
    return numbered(owner, prefix, DutyKeys.GEARS, (entry, place) -> gear(entry, place, speed));
  }

  private Force force(Value value, String place) {
    Fields force = value.fields(ForceKeys.GROUP);
    return new Force(
        place,
        positions.of(force),
        force.get(ForceKeys.SPREAD),
        SpreadLoads.read(force, ForceKeys.FX),
        SpreadLoads.read(force, ForceKeys.FY),
        SpreadLoads.read(force, ForceKeys.FZ),
        SpreadLoads.read(force, LoadKeys.TORQUE),
        SpreadLoads.read(force, ForceKeys.MY),
        SpreadLoads.read(force, ForceKeys.MZ));
  }

  private Gear gear(Value value, String place, @Nullable Double speed) {
    Fields gear = value.fields(GearKeys.GROUP);
    Double module = module(gear);
    Double teeth =
        gear.has(GearKeys.TEETH)
            ? Double.valueOf(positive(gear, GearKeys.TEETH, Measure.NUMBER))
            : null;
    double pitchDiameter = pitchDiameter(gear, module, teeth);
    Require.positive(GearKeys.PITCH_DIAMETER.name(), Quantity.length(pitchDiameter));
    return new Gear(
        place,
        positions.of(gear),
        pitchDiameter,
        gear.optional(GearKeys.PRESSURE_ANGLE),
        gear.get(GearKeys.HELIX),
        gear.optional(GearKeys.MESH),
        torque(gear, speed),
        new Gear.Teeth(
            module == null && teeth != null ? Double.valueOf(pitchDiameter / teeth) : module,
            !gear.has(GearKeys.PITCH_DIAMETER),
            gear.get(GearKeys.CROWNED),
            gear.optional(Shared.MAX_SLOPE),
            gear.optional(GearKeys.MAX_DEFLECTION)),
        gear.optional(GearKeys.MASS),
        bevel(gear));
  }

  private static double pitchDiameter(
      Fields gear, @Nullable Double module, @Nullable Double teeth) {
    if (gear.has(GearKeys.PITCH_DIAMETER)) {
      return gear.get(GearKeys.PITCH_DIAMETER);
    }
    if (module == null || teeth == null) {
      throw GearKeys.PITCH_DIAMETER.fault(
          "is missing. Add it, or give the gear's \"module\" and \"teeth\".");
    }
    double helix = gear.get(GearKeys.HELIX);
    Require.within(
        GearKeys.HELIX.name(), Quantity.angle(helix), -Gear.STEEPEST_HELIX, Gear.STEEPEST_HELIX);
    return Gear.pitchDiameter(module, gear.required(GearKeys.TEETH, Value::integer), helix);
  }

  private static Gear.@Nullable Bevel bevel(Fields gear) {
    return gear.has(GearKeys.PITCH_ANGLE) || gear.has(GearKeys.APEX)
        ? new Gear.Bevel(gear.get(GearKeys.PITCH_ANGLE), gear.get(GearKeys.APEX))
        : null;
  }

  private static LoadRange torque(Fields gear, @Nullable Double speed) {
    gear.notBoth(GearKeys.TORQUE, GearKeys.POWER);
    if (gear.has(GearKeys.TORQUE)) {
      return gear.get(GearKeys.TORQUE);
    }
    if (!gear.has(GearKeys.POWER)) {
      throw GearKeys.TORQUE.fault(
          "is missing. Give the \"torque\" or the \"power\" that the gear puts into the shaft;"
              + " negative where it takes it out.");
    }
    if (speed == null || speed == 0) {
      throw GearKeys.POWER.fault(
          "gives no torque without a speed. Give the shaft's \"speed\" in rpm, or the gear's \"torque\".");
    }
    LoadRange power = gear.get(GearKeys.POWER);
    double one = power.min() * TORQUE_OF_POWER / speed;
    double other = power.max() * TORQUE_OF_POWER / speed;
    return new LoadRange(Math.min(one, other), Math.max(one, other), power.bare());
  }

  private static @Nullable Double module(Fields gear) {
    gear.notBoth(GearKeys.MODULE, GearKeys.PITCH);
    // A module is in mm, and a diametral pitch in teeth an inch, in either system of units.
    if (gear.has(GearKeys.MODULE)) {
      return positive(new Fields(gear.object(), UnitSystem.SI), GearKeys.MODULE, Measure.LENGTH);
    }
    if (gear.has(GearKeys.PITCH)) {
      return UnitSystem.INCH / positive(gear, GearKeys.PITCH, Measure.NUMBER);
    }
    return null;
  }

  private static double positive(Fields gear, Key<Double> key, Measure measure) {
    double given = gear.required(key, measure::read);
    Require.positive(key.name(), Dimension.NUMBER.of(given));
    return given;
  }

  /** Reads a list whose entries keep their own paths. */
  private static <T> List<T> numbered(
      Fields owner, String prefix, Key<List<Fields>> key, BiFunction<Value, String, T> reader) {
    List<T> read = new ArrayList<>();
    for (Value entry : owner.list(key, value -> value)) {
      String place = key + "[" + read.size() + "]";
      read.add(entry.read(place, value -> reader.apply(value, prefix + place)));
    }
    return read;
  }
}
