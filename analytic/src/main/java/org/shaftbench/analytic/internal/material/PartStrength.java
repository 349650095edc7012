package org.shaftbench.analytic.internal.material;

import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

/** From the material that a case names to the strengths of a part of this thickness. */
public final class PartStrength {
  /** The largest diameter, in mm, that DIN 743 covers. */
  public static final double DIN_LIMIT = 500;

  /** Twice the thickest bar, in mm, that the AISI tables were measured on. */
  private static final double THICK = 64;

  private final Material material;
  private final double largeDiameter;
  private final @Nullable Double blankDiameter;
  private final boolean borrowsK1;
  private final Worksheet sheet;

  /** DIN 743's K1, as rows of d0, k, d1 and the constant beyond; read only for its steels. */
  private static final class SizeFactor {
    static final ResourceTable TABLE =
        new ResourceTable(PartStrength.class, "size-factor.csv", "group", "strength");
  }

  /** A method that only borrows DIN 743's K1 warns where that lowers a strength. */
  public PartStrength(Case input, double largeDiameter, boolean borrowsK1, Worksheet sheet) {
    this.material = input.material();
    this.largeDiameter = largeDiameter;
    this.blankDiameter = input.fatigue().din().blankDiameter();
    this.borrowsK1 = borrowsK1;
    this.sheet = sheet;
  }

  /** A method's own factor on a small bar's strength, in place of K1, and its symbol. */
  public record SizeRule(String symbol, Reduction reduction) {}

  /** Takes down the factor on one strength for a blank of this diameter. */
  public interface Reduction {
    double factor(SteelGroup group, boolean ultimate, double blank, Worksheet.Line line);
  }

  /** The strengths, under these symbols; small-bar values of a DIN group are reduced by K1. */
  public Strengths strengths(String ultimateSymbol, String yieldSymbol) {
    return strengths(ultimateSymbol, yieldSymbol, new SizeRule("K1", this::dinFactor));
  }

  /** The same by another rule. */
  public Strengths strengths(String ultimateSymbol, String yieldSymbol, SizeRule rule) {
    Steel steel = material.steel();
    double ultimate =
        strength(
            "ultimate",
            ultimateSymbol,
            material.ultimate(),
            steel == null ? null : steel.ultimate(),
            rule);
    double yieldStrength =
        strength(
            "yield",
            yieldSymbol,
            material.yieldStrength(),
            steel == null ? null : steel.yieldStrength(),
            rule);
    if (yieldStrength > ultimate) {
      throw new BadInput(
          "material.yield",
          "is {} in this part, but must not be above ultimate, {}. Give both strengths.",
          stress(yieldStrength),
          stress(ultimate));
    }
    if (steel != null && (material.ultimate() == null || material.yieldStrength() == null)) {
      warnIfThick(steel);
    }
    return new Strengths(ultimate, yieldStrength);
  }

  private double strength(
      String key, String symbol, @Nullable Double own, @Nullable Double listed, SizeRule rule) {
    Steel steel = material.steel();
    SteelGroup group = material.group();
    double value;
    String source = Worksheet.GIVEN;
    if (own != null) {
      value = own;
    } else if (listed != null && steel != null) {
      value = listed;
      source = steel.name() + ": " + steel.catalogue().meaning();
      group = group == null ? steel.group() : group;
    } else {
      throw new BadInput(
          material.equals(Material.NONE) ? "material" : "material." + key,
          "is missing. Name a steel, such as \"1050 CD\" or \"42CrMo4\", or give ultimate and"
              + " yield.");
    }
    String name = key.equals("yield") ? "Yield strength" : "Ultimate strength";
    if (group == null) {
      return sheet.step(key, name, symbol).stress(value, source);
    }
    boolean ultimate = key.equals("ultimate");
    Worksheet.Line line =
        sheet.step(
            ultimate ? "k1Ultimate" : "k1Yield",
            "Size factor on the " + key + " strength",
            rule.symbol + "," + symbol);
    double k1 = rule.reduction.factor(group, ultimate, blank(), line);
    return sheet
        .step(key, name, symbol)
        .formula(rule.symbol + " × small-bar value")
        .with("{} = {}, small-bar value = {}", rule.symbol, k1, stress(value))
        .stress(k1 * value, source);
  }

  private double dinFactor(SteelGroup group, boolean ultimate, double blank, Worksheet.Line line) {
    if (blank > DIN_LIMIT) {
      sheet
          .notes()
          .warn(
              "thick-section",
              "DIN 743 gives the loss of strength with thickness up to {}, and the blank is {}. Use"
                  + " strengths measured on the forging.",
              length(DIN_LIMIT),
              length(blank));
    }
    ResourceTable.Row row =
        SizeFactor.TABLE.rows(group.key(), ultimate ? "ultimate" : "yield").get(0);
    double d0 = row.number("d0_mm");
    double d1 = row.number("d1_mm");
    double k = row.number("k");
    double k1 = blank > d1 ? row.number("beyond") : 1 - k * Math.log10(Math.max(1, blank / d0));
    if (k1 < 1 && borrowsK1) {
      sheet
          .notes()
          .warn(
              "strength-reduced",
              "The steel's strengths are those of a small bar. They were reduced by DIN 743's K1"
                  + " for a blank of {}.",
              length(blank));
    }
    return line.formula("1 − k lg(blank/d0), from d0 to d1")
        .with("blank = {}, k = {}, d0 = {}, d1 = {}", length(blank), k, length(d0), length(d1))
        .number(k1, "DIN 743-2, " + group.key() + " steel");
  }

  private double blank() {
    Notes notes = sheet.notes();
    double blank =
        blankDiameter != null
            ? blankDiameter
            : notes.assume("fatigue.blankDiameter", length(largeDiameter)).value();
    if (blank < largeDiameter * (1 - 1e-9)) {
      notes.warn(
          "blank-too-small",
          "The blank, {}, is thinner than the part, {}, so the strengths may be too high.",
          length(blank),
          length(largeDiameter));
    }
    return blank;
  }

  private void warnIfThick(Steel steel) {
    double thickness = Math.max(blankDiameter == null ? 0 : blankDiameter, largeDiameter);
    boolean reduced = steel.group() != null || material.group() != null;
    if (!reduced && steel.catalogue() != Steel.Catalogue.OWN && thickness > THICK) {
      sheet
          .notes()
          .warn(
              "thick-section",
              "The catalogue's values for {} are {}, and this part is {} thick. Thick sections"
                  + " are weaker: give the part's own ultimate and yield.",
              steel.name(),
              steel.catalogue().meaning(),
              length(thickness));
    }
  }
}
