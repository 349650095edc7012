package org.shaftbench.report.internal.json;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.SPEED;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Reaction;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.casefile.internal.tree.JsonText;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.hub.Joint;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.report.internal.format.Terms;

/** A shaft's results for scripts. */
public final class ShaftJson {
  private final JsonOut json;
  private final ShaftResult result;

  private ShaftJson(JsonOut json, ShaftResult result) {
    this.json = json;
    this.result = result;
  }

  /** The check. Reactions and stations at the top are those of the load case that governs. */
  public static void write(JsonOut json, ShaftResult result) {
    new ShaftJson(json, result).check(rank -> {});
  }

  /** The check of the shaft as drawn, with what each notch and the stiffness need. */
  public static void write(JsonOut json, ShaftSize size) {
    ShaftJson writer = new ShaftJson(json, size.check());
    writer.check(rank -> writer.need(size.needs().get(rank)));
    json.put("strengthScale", orNull(size.strengthScale()));
    json.put("stiffnessScale", orNull(size.stiffnessScale()));
  }

  private void check(IntConsumer moreOfNotch) {
    ScfJson.title(json, result.input().titleBlock());
    json.put("passed", result.passed());
    safety(result.safety());
    json.putIfPresent("damage", orNull(result.damage()))
        .putIfPresent("lifeHours", result.lifeHours());
    json.object("governing", () -> place(result.decider().place(), result.decider().loadCase()));
    CheckJson.critical(json, result.governing().check());
    CheckJson.byMethod(json, result.byMethod());
    json.put("mass", result.mass(), Dimension.MASS);
    statics(result.governingDuty());
    json.put("criticalSpeeds", result.criticalSpeeds());
    json.objects(
        "speedMargins",
        result.speeds(),
        speed ->
            json.put("speed", speed.speed(), SPEED)
                .put("criticalSpeed", speed.criticalSpeed(), SPEED)
                .put("margin", speed.margin())
                .put("required", speed.required())
                .put("passed", speed.passed()));
    json.objects("stiffness", result.limits(), this::limit);
    if (result.hasLoadCases()) {
      json.objects("loadCases", indices(result.duties()), this::loadCase);
    }
    json.objects(
        "notches",
        indices(result.notches()),
        rank -> {
          notch(result.notches().get(rank));
          moreOfNotch.accept(rank);
        });
    json.notes(result.warnings(), result.assumed());
  }

  private void statics(DutyResult duty) {
    json.objects("reactions", indices(result.shaft().bearings()), index -> reaction(duty, index));
    json.objects(
        "stations",
        duty.stations(),
        station ->
            json.length("at", station.at())
                .put("shear", station.shear(), FORCE)
                .put("moment", station.moment(), MOMENT)
                .put("torque", station.torque(), MOMENT)
                .put("axial", station.axial(), FORCE)
                .put("slope", station.slope())
                .length("deflection", station.deflection())
                .put("twist", station.twist()));
    json.object(
        "largest",
        () -> {
          summit(duty, Bend.MOMENT, MOMENT);
          summit(duty, Bend.DEFLECTION, Dimension.LENGTH);
          json.put("twist", duty.twist());
        });
  }

  private void summit(DutyResult duty, Bend bend, Dimension dimension) {
    int point = duty.summit(bend);
    json.put(Terms.lower(bend), duty.diagrams().peak(bend, point), dimension);
    json.length(Terms.lower(bend) + "At", duty.diagrams().grid().position(point));
  }

  private void reaction(DutyResult duty, int bearing) {
    Reaction reaction = duty.diagrams().reactions().get(bearing);
    label(result.shaft().labels().of("bearings", bearing));
    LoadRange fx = reaction.fx();
    json.length("at", reaction.at())
        .put("fx", fx.mean() < 0 ? fx.min() : fx.max(), FORCE)
        .put("fy", reaction.radial().y(), FORCE)
        .put("fz", reaction.radial().z(), FORCE)
        .put("radial", reaction.radial().magnitude(), FORCE);
    boolean clamped = result.shaft().bearings().get(bearing).clamped();
    if (clamped) {
      json.put("my", reaction.moment().y(), MOMENT)
          .put("mz", reaction.moment().z(), MOMENT)
          .put("moment", reaction.moment().magnitude(), MOMENT);
    }
    if (duty.diagrams().fluctuates()) {
      json.object(
          "ranges",
          () -> {
            range("fx", fx, FORCE);
            range("fy", reaction.fy(), FORCE);
            range("fz", reaction.fz(), FORCE);
            if (clamped) {
              range("my", reaction.my(), MOMENT);
              range("mz", reaction.mz(), MOMENT);
            }
          });
    }
  }

  private void limit(StiffnessLimit limit) {
    Dimension dimension = limit.kind() == Bend.SLOPE ? Dimension.NUMBER : Dimension.LENGTH;
    label(result.shaft().labels().of(limit.key()));
    json.length("at", limit.at())
        .put("place", "shaft." + limit.key())
        .put("kind", limit.kind())
        .put("value", limit.value(), dimension)
        .put("allowed", limit.allowed(), dimension)
        .put("passed", limit.passed())
        .putIfPresent("loadCase", result.hasLoadCases() ? limit.loadCase() : null);
  }

  private void loadCase(int index) {
    DutyResult duty = result.duties().get(index);
    json.put("name", duty.duty().name()).putIfPresent("cycles", duty.duty().cycles());
    safety(result.safety(index));
    json.length("weakestAt", result.weakest(index).at());
    statics(duty);
  }

  private void place(NotchResult.Place place, String loadCase) {
    label(place.label());
    json.length("at", place.at())
        .put("name", place.name())
        .put("place", "shaft." + place.key())
        .putIfPresent("side", place.side())
        .putIfPresent("loadCase", loadCase.isEmpty() ? null : loadCase);
  }

  private void label(String label) {
    json.putIfPresent("label", label.isEmpty() ? null : label);
  }

  private void notch(NotchResult notch) {
    place(notch.place(), result.duties().get(notch.worstDuty()).duty().name());
    json.length("checkedAt", notch.checkedAt());
    json.put("neighbours", notch.neighbours().stream().map(Quantity::length).toList());
    Loads loads = notch.loads();
    json.object(
        "loads",
        () -> {
          range("bending", loads.bending(), MOMENT);
          range("torque", loads.torque(), MOMENT);
          range("axial", loads.axial(), FORCE);
          json.put("rotating", loads.rotates()).putIfPresent("peakFactor", loads.peakFactor());
        });
    CheckJson.fields(json, notch.overall());
    Joint joint = notch.joint();
    if (joint != null) {
      HubJson.write(json, joint, result.input().material().density(result.input().newNotes()));
    }
    json.objects(
        "sections",
        notch.sections(),
        section -> {
          json.length("at", section.at());
          safety(section.safety());
        });
    if (result.hasLoadCases()) {
      json.objects("loadCases", indices(result.duties()), index -> underDuty(notch, index));
    }
    json.notes(notch.check().warnings(), notch.check().assumed());
  }

  private void underDuty(NotchResult notch, int index) {
    Assessment alone = notch.duties().get(index);
    Damage damage = alone.proof().damage();
    json.put("name", result.duties().get(index).duty().name());
    safety(alone.safety());
    json.putIfPresent("damage", damage == null ? null : Double.valueOf(damage.sum()));
  }

  private void need(ShaftSize.Need need) {
    SizeResult size = need.size();
    json.length("diameter", need.diameter());
    if (size == null) {
      json.put("requiredDiameter", need.unmet() ? null : Integer.valueOf(0));
      return;
    }
    json.length("requiredDiameter", size.diameter()).put("sizedBy", size.governing().key());
    if (size.preferred() != null) {
      json.length("preferredDiameter", size.preferred().diameter());
    }
    json.raw(
        "requiredNotch",
        JsonText.oneLine(NotchWriter.write(size.check().scf().notch(), json.units())));
  }

  private void safety(Safety safety) {
    CheckJson.safety(json, safety);
  }

  /** As a case would spell it: one number if it is steady. */
  private void range(String name, LoadRange range, Dimension dimension) {
    if (range.amplitude() == 0) {
      json.put(name, range.max(), dimension);
    } else {
      json.object(
          name, () -> json.put("min", range.min(), dimension).put("max", range.max(), dimension));
    }
  }

  private static List<Integer> indices(List<?> items) {
    return IntStream.range(0, items.size()).boxed().toList();
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
  }
}
