package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FkmOptions;
import org.shaftbench.model.internal.option.ShigleyOptions;
import org.shaftbench.model.internal.option.SnCurve;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** What the case states of its material and method. What it leaves out is among the assumptions. */
public final class CaseInputs {
  private static final int DIGITS = 7;

  private final Show show;
  private final Table table = new Table("", "lr", "Material and method", "");

  private CaseInputs(Case input) {
    show = new Show(input.units());
  }

  /** The material, the finish and the options of the calculation, as far as the case gives them. */
  public static Table materialAndMethod(Case input) {
    CaseInputs rows = new CaseInputs(input);
    rows.material(input.material());
    rows.row(
        input.shaft() == null ? "Finish" : "Finish, unless a notch has its own", input.finish());
    rows.row("Source of Kt", input.scf().source());
    rows.row("Stress measure", input.scf().measure());
    rows.byLoad("Given Kt", input.scf().given());
    rows.fatigue(input.fatigue());
    rows.ownOptions(input.fatigue()).forEach(Runnable::run);
    Shaft shaft = input.shaft();
    if (shaft != null) {
      rows.flag("Self-weight", shaft.selfWeight());
      rows.flag("Shear deformation", shaft.shearDeformation());
      rows.row("Margin from a critical speed", shaft.criticalSpeedMargin());
    }
    return rows.table;
  }

  /** As much of that as the factors depend on. */
  static Table elastic(Case input) {
    CaseInputs rows = new CaseInputs(input);
    rows.row("Poisson's ratio", input.material().poisson());
    return rows.table;
  }

  private void material(Material material) {
    row("Material", material.name());
    Steel steel = material.steel();
    if (steel != null) {
      row("Condition", steel.condition().isEmpty() ? null : steel.condition());
      row(
          "Listed ultimate strength",
          material.ultimate() == null ? steel.ultimate() : null,
          STRESS);
      row(
          "Listed yield strength",
          material.yieldStrength() == null ? steel.yieldStrength() : null,
          STRESS);
    }
    row("Ultimate strength", material.ultimate(), STRESS);
    row("Yield strength", material.yieldStrength(), STRESS);
    row("Steel group", material.group());
    row("Poisson's ratio", material.poisson());
    row("Young's modulus", material.youngsModulus(), STRESS);
    row("Density", material.density(), Dimension.DENSITY);
  }

  private void fatigue(FatigueOptions options) {
    row("Method", options.method());
    Lifetime lifetime = options.lifetime();
    if (lifetime != null) {
      row("Cycles designed for", Show.count(lifetime.cycles(), DIGITS));
      row("Hours", lifetime.hours());
    }
    row("Speed", options.own().speed(), Dimension.SPEED);
    row("Required safety", options.requiredSafety());
    row("Required safety against yield", options.requiredYieldSafety());
    row("Miner's rule", options.miner());
    row("Allowed damage", options.allowedDamage());
    SnCurve curve = options.own().snCurve();
    if (curve != null) {
      row("Own S-N curve, limit", curve.limit(), STRESS);
      row(
          "Own S-N curve, cycles at the knee",
          curve.kneeCycles() == null ? null : Show.count(curve.kneeCycles(), DIGITS));
      row("Own S-N curve, slope k", curve.slope());
    }
    row("Corrosive", options.own().corrodes() ? "yes" : null);
  }

  /** A blank reduces a small-bar steel under any method. */
  private List<Runnable> ownOptions(FatigueOptions options) {
    Runnable din = () -> din(options.din());
    return switch (options.methodOrDefault()) {
      case SHIGLEY -> List.of(() -> shigley(options.shigley()), din);
      case DIN743 -> List.of(din);
      case FKM -> List.of(din, () -> fkm(options.fkm()));
    };
  }

  private void fkm(FkmOptions options) {
    row("Support factor", options.support());
    row("Strength ratio fW", options.strengthRatio());
    flag("Loads in phase", options.inPhase());
  }

  private void shigley(ShigleyOptions options) {
    row("Criterion", options.criterion() == null ? null : Terms.of(options.criterion()));
    row("Edition", options.edition());
    row(
        "Reliability",
        options.reliability() == null ? null : Show.percent(options.reliability() / 100, 10));
    row("Temperature", options.temperature(), Dimension.TEMPERATURE);
    row("Endurance limit Se", options.enduranceLimit(), STRESS);
    row("Specimen's endurance limit Se′", options.specimenEnduranceLimit(), STRESS);
    byLoad("Given Kf", options.kf());
    for (ShigleyOptions.Marin factor : ShigleyOptions.Marin.values()) {
      row("Marin factor " + factor.key(), options.marin().get(factor));
    }
  }

  private void din(DinOptions options) {
    row("Roughness Ra", options.ra() == null ? null : show.given(options.ra()) + " µm");
    row(
        options.ra() == null
            ? "Roughness Rz"
            : show.words("Rz, taken as {} Ra", DinOptions.RZ_PER_RA),
        options.rz() == null ? null : show.given(options.rz()) + " µm");
    row("Overload case", options.overloadCase());
    row("Blank's diameter", options.blankDiameter(), LENGTH);
    row("Hardening factor KV", options.kv());
    flag("Hard case", options.hardCase());
    row("Strength of the case", options.caseStrength(), STRESS);
  }

  private void flag(String name, @Nullable Boolean value) {
    row(name, value == null ? null : value ? "yes" : "no");
  }

  private void byLoad(String name, Map<Load, Double> values) {
    Terms.LOADS.forEach(load -> row(name + ", " + LoadNames.words(load), values.get(load)));
  }

  private void row(String name, @Nullable Double value, Dimension dimension) {
    row(name, value == null ? null : dimension.of(value));
  }

  private void row(String name, @Nullable Object value) {
    if (value != null) {
      table.row(name, show.given(value));
    }
  }
}
