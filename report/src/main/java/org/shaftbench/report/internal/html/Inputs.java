package org.shaftbench.report.internal.html;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ShigleyOptions;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;

/** What the case states, with units. What it leaves out is listed with the assumptions. */
public final class Inputs {
  private static final int DIGITS = 7;
  private static final int SKETCH_HEIGHT = 230;

  private final Shown shown;
  private final Table table;

  private Inputs(Case input, Table table) {
    this.shown = new Shown(input.units());
    this.table = table;
  }

  /** Adds the section: the notch and its drawing, and if asked the material, options and loads. */
  public static void section(Page page, Case input, Notch notch, boolean loaded) {
    Shown shown = new Shown(input.units());
    Html dimensions = NotchInputs.dimensions(notch, input.tolerances(), shown).html();
    Table material = loaded ? materialAndMethod(input) : elastic(input);
    page.section("Inputs");
    page.add(
        Html.tag("div.pair.loose", Html.tag("div", dimensions), Html.tag("div", material.html())));
    page.table(NotchInputs.points(notch, input.tolerances(), shown));
    Duty duty = loaded ? input.duty() : null;
    if (duty instanceof Loads loads) {
      loads(page, loads, shown);
    } else if (duty instanceof Spectrum spectrum) {
      spectrum(page, spectrum, shown);
    }
    page.figure(
        new NotchSketch(notch, input.units()), SKETCH_HEIGHT, NotchInputs.kind(notch) + ".");
  }

  /** The material, the finish and the options of the calculation, as far as the case gives them. */
  public static Table materialAndMethod(Case input) {
    Inputs rows = new Inputs(input, new Table("Material and method", "").numbers(1, 1));
    rows.material(input.material());
    rows.row("Finish", input.finish());
    rows.row("Source of Kt", input.scf().source());
    rows.row("Stress measure", input.scf().measure());
    rows.byLoad("Given Kt", input.scf().given());
    rows.fatigue(input.fatigue());
    rows.shigley(input.fatigue().shigley());
    rows.din(input.fatigue().din());
    return rows.table;
  }

  private static Table elastic(Case input) {
    Inputs rows = new Inputs(input, new Table("Material", "").numbers(1, 1));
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
      row("Cycles designed for", Words.count(lifetime.cycles(), DIGITS));
      row("Hours", lifetime.hours());
      row("Speed", lifetime.speed(), Dimension.SPEED);
    }
    row("Required safety", options.requiredSafety());
    row("Required safety against yield", options.requiredYieldSafety());
    row("Miner's rule", options.miner());
    row("Allowed damage", options.allowedDamage());
  }

  private void shigley(ShigleyOptions options) {
    row("Criterion", options.criterion() == null ? null : Words.name(options.criterion()));
    row("Edition", options.edition());
    row(
        "Reliability",
        options.reliability() == null ? null : Words.percent(options.reliability() / 100, 10));
    row("Temperature", options.temperature(), Dimension.TEMPERATURE);
    row("Endurance limit Se", options.enduranceLimit(), STRESS);
    row("Specimen's endurance limit Se′", options.specimenEnduranceLimit(), STRESS);
    byLoad("Given Kf", options.kf());
    for (ShigleyOptions.Marin factor : ShigleyOptions.Marin.values()) {
      row("Marin factor " + factor.key(), options.marin().get(factor));
    }
  }

  private void din(DinOptions options) {
    row("Roughness Rz", options.rz() == null ? null : shown.given(options.rz()) + " µm");
    row("Overload case", options.overloadCase());
    row("Blank's diameter", options.blankDiameter(), LENGTH);
    row("Hardening factor KV", options.kv());
    row("Hard case", options.hardCase() == null ? null : options.hardCase() ? "yes" : "no");
  }

  private void byLoad(String name, Map<Load, Double> values) {
    Words.LOADS.forEach(load -> row(name + ", " + LoadNames.words(load), values.get(load)));
  }

  private void row(String name, @Nullable Double value, Dimension dimension) {
    row(name, value == null ? null : dimension.of(value));
  }

  private void row(String name, @Nullable Object value) {
    if (value != null) {
      table.row(name, value instanceof String words ? Shown.free(words) : shown.given(value));
    }
  }

  private static void loads(Page page, Loads loads, Shown shown) {
    Table table = new Table("Load", "As given", "Mean", "Amplitude", "Largest").numbers(1, 4);
    for (Load load : Words.LOADS) {
      LoadRange felt = loads.felt(load);
      if (felt.largest() > 0) {
        table.row(
            head(load, shown),
            asGiven(loads, load, shown),
            shown.bare(felt.mean(), dimension(load), DIGITS),
            shown.bare(felt.amplitude(), dimension(load), DIGITS),
            shown.bare(felt.largest(), dimension(load), DIGITS));
      }
    }
    page.table(table);
    if (loads.peakFactor() != null) {
      page.note(
          "The static checks take the largest loads times ", shown.given(loads.peakFactor()), ".");
    }
  }

  private static void spectrum(Page page, Spectrum spectrum, Shown shown) {
    List<Load> acting = Words.LOADS.stream().filter(spectrum::has).toList();
    List<String> heads = new ArrayList<>(List.of("Block", "Cycles"));
    acting.forEach(load -> heads.add(head(load, shown)));
    heads.add("Peak factor");
    Table table = new Table(heads).numbers(1, heads.size());
    int count = spectrum.blocks().size();
    for (int i = 0; i < Math.min(count, ProofSections.LISTED_BLOCKS); i++) {
      Spectrum.Block block = spectrum.blocks().get(i);
      List<Object> cells = new ArrayList<>();
      cells.add(Shown.free((i + 1) + " " + Objects.requireNonNullElse(block.name(), "")));
      cells.add(Words.count(block.lifetime().cycles(), DIGITS));
      acting.forEach(load -> cells.add(asGiven(block.loads(), load, shown)));
      cells.add(shown.given(Objects.requireNonNullElse(block.loads().peakFactor(), 1.0)));
      table.row(cells.toArray());
    }
    page.table(table);
    if (count > ProofSections.LISTED_BLOCKS) {
      page.note("These are the first of ", count, " blocks; the case at the end has them all.");
    }
  }

  private static String asGiven(Loads loads, Load load, Shown shown) {
    LoadRange range = loads.get(load);
    String text = shown.bare(range.min(), dimension(load), DIGITS);
    if (range.amplitude() > 0) {
      text += " to " + shown.bare(range.max(), dimension(load), DIGITS);
    }
    return load == Load.BENDING && loads.rotates() && range.largest() > 0
        ? text + ", rotating"
        : text;
  }

  private static String head(Load load, Shown shown) {
    String name =
        switch (load) {
          case AXIAL -> "Axial force";
          case BENDING -> "Bending moment";
          case TORSION -> "Torque";
        };
    return shown.head(name, dimension(load));
  }

  private static Dimension dimension(Load load) {
    return load == Load.AXIAL ? FORCE : MOMENT;
  }
}
