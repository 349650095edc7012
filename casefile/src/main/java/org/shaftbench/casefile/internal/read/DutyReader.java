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

  private DutyReader() {}

  /** The shaft's own forces and gears are its only duty, or act in each of its load cases. */
  static List<LoadCase> loadCases(Fields shaft) {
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

  private static LoadCase loadCase(Value value, String place, LoadCase common) {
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

  private static List<Force> forces(Fields owner, String prefix) {
    return numbered(owner, prefix, DutyKeys.FORCES, DutyReader::force);
  }

  private static List<Gear> gears(Fields owner, String prefix, @Nullable Double speed) {
    return numbered(owner, prefix, DutyKeys.GEARS, (entry, place) -> gear(entry, place, speed));
  }

  private static Force force(Value value, String place) {
    Fields force = value.fields(ForceKeys.GROUP);
    return new Force(
        place,
        force.get(Shared.AT),
        force.get(ForceKeys.SPREAD),
        SpreadLoads.read(force, ForceKeys.FX),
        SpreadLoads.read(force, ForceKeys.FY),
        SpreadLoads.read(force, ForceKeys.FZ),
        SpreadLoads.read(force, LoadKeys.TORQUE),
        SpreadLoads.read(force, ForceKeys.MY),
        SpreadLoads.read(force, ForceKeys.MZ));
  }

  private static Gear gear(Value value, String place, @Nullable Double speed) {
    Fields gear = value.fields(GearKeys.GROUP);
    double pitchDiameter = gear.get(GearKeys.PITCH_DIAMETER);
    Require.positive(GearKeys.PITCH_DIAMETER.name(), Quantity.length(pitchDiameter));
    return new Gear(
        place,
        gear.get(Shared.AT),
        pitchDiameter,
        gear.optional(GearKeys.PRESSURE_ANGLE),
        gear.get(GearKeys.HELIX),
        gear.optional(GearKeys.MESH),
        torque(gear, speed),
        new Gear.Teeth(
            module(gear, pitchDiameter),
            gear.get(GearKeys.CROWNED),
            gear.optional(Shared.MAX_SLOPE),
            gear.optional(GearKeys.MAX_DEFLECTION)),
        gear.optional(GearKeys.MASS));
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

  private static @Nullable Double module(Fields gear, double pitchDiameter) {
    gear.notBoth(GearKeys.MODULE, GearKeys.PITCH);
    // A module is in mm, and a diametral pitch in teeth an inch, in either system of units.
    if (gear.has(GearKeys.MODULE)) {
      return positive(new Fields(gear.object(), UnitSystem.SI), GearKeys.MODULE, Measure.LENGTH);
    }
    if (gear.has(GearKeys.PITCH)) {
      return UnitSystem.INCH / positive(gear, GearKeys.PITCH, Measure.NUMBER);
    }
    return gear.has(GearKeys.TEETH)
        ? pitchDiameter / positive(gear, GearKeys.TEETH, Measure.NUMBER)
        : null;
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
