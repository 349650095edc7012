package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Fields;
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
  private static final int MOST_LOAD_CASES = 50;
  private static final int MOST_LOADS = 500;

  /** The torque, in N·mm, that carries 1 kW at 1 rpm. */
  private static final double TORQUE_OF_POWER = 3e7 / Math.PI;

  private static final List<String> LOAD_CASE =
      List.of("name", "forces", "gears", "cycles", "hours", "speed", "rotating", "peakFactor");

  private static final List<String> GEAR =
      List.of(
          "at",
          "pitchDiameter",
          "pressureAngle",
          "helixAngle",
          "meshAngle",
          "torque",
          "power",
          "module",
          "diametralPitch",
          "teeth",
          "crowned",
          "maxSlope",
          "maxDeflection");

  private DutyReader() {}

  /** The shaft's own forces and gears are its only duty, or act in each of its load cases. */
  static List<LoadCase> loadCases(Fields shaft) {
    Double speed = shaft.optionalQuantity("speed", Dimension.SPEED);
    boolean single = shaft.list("loadCases", MOST_LOAD_CASES, entry -> entry).isEmpty();
    LoadCase common =
        new LoadCase(
            "",
            "",
            forces(shaft, ""),
            single ? gears(shaft, "", speed) : List.of(),
            null,
            speed,
            shaft.optional("rotating", Value::flag),
            shaft.optional("peakFactor", Value::number));
    if (single) {
      return List.of(common);
    }
    List<LoadCase> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (LoadCase own :
        numbered(
            shaft,
            "",
            "loadCases",
            MOST_LOAD_CASES,
            (entry, place) -> loadCase(entry, place, common))) {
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
    Fields duty = value.fields(LOAD_CASE);
    String name = duty.optional("name", Value::text, "");
    Double speed =
        duty.has("speed") ? duty.optionalQuantity("speed", Dimension.SPEED) : common.speed();
    Lifetime lifetime =
        LoadsReader.lifetime(
            new Fields(duty.object().without("speed"), duty.units()),
            speed == null ? null : Double.valueOf(Math.abs(speed)));
    return new LoadCase(
        name.isBlank() ? place : name,
        place,
        forces(duty, place + "."),
        gears(duty, place + ".", speed),
        lifetime == null ? null : Double.valueOf(lifetime.cycles()),
        speed,
        duty.has("rotating") ? duty.optional("rotating", Value::flag) : common.rotating(),
        duty.has("peakFactor") ? duty.optional("peakFactor", Value::number) : common.peakFactor());
  }

  private static List<Force> forces(Fields owner, String prefix) {
    return numbered(owner, prefix, "forces", MOST_LOADS, DutyReader::force);
  }

  private static List<Gear> gears(Fields owner, String prefix, @Nullable Double speed) {
    return numbered(
        owner, prefix, "gears", MOST_LOADS, (entry, place) -> gear(entry, place, speed));
  }

  private static Force force(Value value, String place) {
    Fields force = value.fields("at", "length", "fx", "fy", "fz", "torque", "my", "mz");
    return new Force(
        place,
        force.length("at"),
        force.length("length", 0),
        load(force, "fx", Dimension.FORCE),
        load(force, "fy", Dimension.FORCE),
        load(force, "fz", Dimension.FORCE),
        load(force, "torque", Dimension.MOMENT),
        load(force, "my", Dimension.MOMENT),
        load(force, "mz", Dimension.MOMENT));
  }

  private static Gear gear(Value value, String place, @Nullable Double speed) {
    Fields gear = value.fields(GEAR);
    double pitchDiameter = gear.length("pitchDiameter");
    Require.positive("pitchDiameter", Quantity.length(pitchDiameter));
    return new Gear(
        place,
        gear.length("at"),
        pitchDiameter,
        gear.optionalQuantity("pressureAngle", Dimension.ANGLE),
        gear.quantity("helixAngle", Dimension.ANGLE, 0),
        gear.optionalQuantity("meshAngle", Dimension.ANGLE),
        torque(gear, speed),
        new Gear.Teeth(
            module(gear, pitchDiameter),
            gear.optional("crowned", Value::flag, false),
            gear.optional("maxSlope", Value::number),
            gear.optionalQuantity("maxDeflection", Dimension.LENGTH)));
  }

  private static LoadRange torque(Fields gear, @Nullable Double speed) {
    gear.notBoth("torque", "power");
    if (gear.has("torque")) {
      return load(gear, "torque", Dimension.MOMENT);
    }
    if (!gear.has("power")) {
      throw new BadInput(
          "torque",
          "is missing. Give the \"torque\" or the \"power\" that the gear puts into the shaft;"
              + " negative where it takes it out.");
    }
    if (speed == null || speed == 0) {
      throw new BadInput(
          "power",
          "gives no torque without a speed. Give the shaft's \"speed\" in rpm, or the gear's \"torque\".");
    }
    LoadRange power = load(gear, "power", Dimension.POWER);
    double one = power.min() * TORQUE_OF_POWER / speed;
    double other = power.max() * TORQUE_OF_POWER / speed;
    return new LoadRange(Math.min(one, other), Math.max(one, other), power.bare());
  }

  private static @Nullable Double module(Fields gear, double pitchDiameter) {
    gear.notBoth("module", "diametralPitch");
    for (String key : List.of("module", "diametralPitch", "teeth")) {
      if (gear.has(key)) {
        // A module is in mm, and a diametral pitch in teeth an inch, in either system of units.
        Fields metric = new Fields(gear.object(), UnitSystem.SI);
        double given =
            key.equals("module") ? metric.length(key) : gear.quantity(key, Dimension.NUMBER);
        Require.positive(key, Dimension.NUMBER.of(given));
        return switch (key) {
          case "module" -> given;
          case "teeth" -> pitchDiameter / given;
          default -> UnitSystem.INCH / given;
        };
      }
    }
    return null;
  }

  private static LoadRange load(Fields fields, String key, Dimension dimension) {
    return fields.optional(key, value -> LoadsReader.range(value, dimension), LoadRange.ZERO);
  }

  /** Reads a list whose entries keep their own paths. */
  private static <T> List<T> numbered(
      Fields owner, String prefix, String key, int limit, BiFunction<Value, String, T> reader) {
    List<T> read = new ArrayList<>();
    for (Value entry : owner.list(key, limit, value -> value)) {
      String place = key + "[" + read.size() + "]";
      read.add(entry.read(place, value -> reader.apply(value, prefix + place)));
    }
    return read;
  }
}
