package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.shaftbench.analytic.internal.beam.Beam;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Shaft;

/** Holds a shaft's slopes, deflections and critical speeds against their limits. */
final class Stiffness {
  /** Shigley's limit for an uncrowned spur gear, in radians. */
  private static final double GEAR_SLOPE = 0.0005;

  private static final double SPEED_MARGIN = 0.2;
  private static final int SPEEDS_SHOWN = 3;
  private static final int SPEEDS_SOUGHT = 12;

  private Stiffness() {}

  /** Each limit, under the load case that comes nearest to it. */
  static List<StiffnessLimit> limits(Shaft shaft, List<Diagrams> solved, Notes notes) {
    Map<List<Object>, StiffnessLimit> worst = new LinkedHashMap<>();
    for (int i = 0; i < solved.size(); i++) {
      LoadCase duty = shaft.loadCases().get(i);
      List<StiffnessLimit> limits = bearings(shaft, duty, solved.get(i), notes);
      for (Gear gear : duty.gears()) {
        limits.addAll(gear(gear, duty, solved.get(i), notes));
      }
      for (StiffnessLimit limit : limits) {
        worst.merge(
            List.of(limit.part(), limit.kind(), limit.at()),
            limit,
            (one, other) -> other.utilisation() > one.utilisation() ? other : one);
      }
    }
    return worst.values().stream().sorted(Comparator.comparingDouble(StiffnessLimit::at)).toList();
  }

  private static List<StiffnessLimit> bearings(
      Shaft shaft, LoadCase duty, Diagrams diagrams, Notes notes) {
    List<StiffnessLimit> limits = new ArrayList<>();
    for (int i = 0; i < shaft.bearings().size(); i++) {
      Bearing bearing = shaft.bearings().get(i);
      if (bearing.clamped()) {
        continue;
      }
      Bearing.Type type = bearing.type();
      String key = "bearings[" + i + "]";
      Double allowed = bearing.maxSlope();
      if (allowed == null && type != null) {
        allowed = notes.assume("shaft." + key + ".maxSlope", type.safeSlope());
      }
      if (allowed == null) {
        notes.warn(
            "no-slope-limit",
            "A bearing without a \"type\" or a \"maxSlope\" has its slope held against no limit.");
      } else {
        String part = (type == null ? "" : type.key().replace('-', ' ') + " ") + "bearing";
        double slope = diagrams.peakAt(Bend.SLOPE, bearing.at());
        limits.add(
            new StiffnessLimit(key, part, Bend.SLOPE, bearing.at(), duty.name(), slope, allowed));
      }
    }
    return limits;
  }

  private static List<StiffnessLimit> gear(
      Gear gear, LoadCase duty, Diagrams diagrams, Notes notes) {
    Gear.Teeth teeth = gear.teeth();
    Map<Bend, Double> allowed = new EnumMap<>(Bend.class);
    if (teeth.maxSlope() != null) {
      allowed.put(Bend.SLOPE, teeth.maxSlope());
    } else if (!teeth.crowned()) {
      allowed.put(Bend.SLOPE, GEAR_SLOPE);
    }
    allowed.put(
        Bend.DEFLECTION,
        teeth.maxDeflection() != null ? teeth.maxDeflection() : meshDeflection(gear, notes));
    if ((gear.helixAngle() != 0 || gear.bevel() != null)
        && teeth.maxSlope() == null
        && teeth.maxDeflection() == null) {
      notes.warn(
          gear.bevel() == null ? "helical-limits" : "bevel-limits",
          "A {} is held to the limits of a spur gear. Give its maker's \"maxSlope\" and"
              + " \"maxDeflection\" if they differ.",
          gear.kind());
    }

    List<StiffnessLimit> limits = new ArrayList<>();
    allowed.forEach(
        (kind, limit) -> {
          double value = diagrams.peakAt(kind, gear.at());
          limits.add(
              new StiffnessLimit(
                  gear.place(), gear.kind(), kind, gear.at(), duty.name(), value, limit));
        });
    return limits;
  }

  /** Shigley's limits by diametral pitch; a pitch between two of his ranges takes the tighter. */
  private static double meshDeflection(Gear gear, Notes notes) {
    Double module = gear.teeth().module();
    double pitch = module == null ? 0 : UnitSystem.INCH / module;
    double inches = pitch < 10 - 1e-9 ? 0.010 : pitch <= 19 + 1e-9 ? 0.005 : 0.003;
    Quantity limit = Quantity.length(inches * UnitSystem.INCH);
    if (module == null) {
      notes.warn(
          "no-tooth-size",
          "A gear without \"module\", \"diametralPitch\" or \"teeth\" is allowed the deflection of"
              + " coarse teeth, {}. Finer teeth allow less.",
          limit);
    } else if (pitch > 50 + 1e-9) {
      notes.warn(
          "fine-teeth",
          "The gear at x = {} has a diametral pitch of {}, and the limits end at 50. It may allow"
              + " less deflection than {}.",
          Quantity.length(gear.at()),
          pitch,
          limit);
    }
    return limit.value();
  }

  /** The first three, and as many more as reach past the fastest running speed. */
  static List<Double> criticalSpeeds(Shaft shaft, Beam beam) {
    double fastest = running(shaft).max().orElse(0);
    List<Double> all = beam.criticalSpeeds(SPEEDS_SOUGHT);
    long below = all.stream().filter(speed -> speed < fastest).count();
    return all.stream().limit(Math.max(SPEEDS_SHOWN, below + 1)).toList();
  }

  static List<SpeedMargin> margins(Shaft shaft, List<Double> critical, Notes notes) {
    List<SpeedMargin> margins = new ArrayList<>();
    for (double speed : running(shaft).toArray()) {
      Double given = shaft.criticalSpeedMargin();
      double required =
          given != null ? given : notes.assume("shaft.criticalSpeedMargin", SPEED_MARGIN);
      margins.add(
          critical.stream()
              .map(other -> new SpeedMargin(speed, other, required))
              .min(Comparator.comparingDouble(SpeedMargin::margin))
              .orElseThrow());
      if (2 * speed > critical.get(0)) {
        notes.warn(
            "critical-speed",
            "The shaft runs at {}, {} its first critical speed of {}. Whirl and unbalance add"
                + " loads that are not checked, and real bearings are softer than rigid ones.",
            Dimension.SPEED.of(speed),
            speed > critical.get(0) ? "above" : "more than half",
            Dimension.SPEED.of(critical.get(0)));
      }
    }
    return List.copyOf(margins);
  }

  private static DoubleStream running(Shaft shaft) {
    return shaft.loadCases().stream()
        .map(LoadCase::speed)
        .filter(Objects::nonNull)
        .mapToDouble(Math::abs)
        .filter(speed -> speed > 0)
        .distinct();
  }
}
