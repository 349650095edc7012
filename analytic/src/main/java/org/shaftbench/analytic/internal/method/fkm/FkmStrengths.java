package org.shaftbench.analytic.internal.method.fkm;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.Objects;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.material.PartStrength;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

/** The part's strengths after FKM, and the share of them that it endures for ever. */
final class FkmStrengths {
  /** Up to this diameter, in mm, a bar's strengths follow from those of a small one. */
  static final double LARGEST_BAR = 250;

  private FkmStrengths() {}

  /** The diameter and the constant a from which a group's strength falls. */
  private record Decline(double from, double a) {
    double at(double diameter) {
      return 1 - 0.7686 * a * Math.log10(diameter / 7.5);
    }
  }

  /** Beyond the largest bar, only the part's own strengths prove anything. */
  static Strengths of(Case input, double thickness, Worksheet sheet) {
    Strengths part =
        new PartStrength(input, thickness, false, sheet)
            .strengths("Rm", "Rp", new PartStrength.SizeRule("Kd", FkmStrengths::sizeFactor));
    Material material = input.material();
    Steel steel = material.steel();
    boolean listed =
        steel != null
            && (steel.catalogue() != Steel.Catalogue.OWN || steel.group() != null)
            && (material.ultimate() == null || material.yieldStrength() == null);
    if (isForging(input, thickness) && (listed || material.group() != null)) {
      sheet
          .notes()
          .warn(
              "own-strengths",
              "The part is {} thick, and beyond {} a small bar's strengths say too little of it."
                  + " Give material.ultimate and material.yield as measured on the forging, without"
                  + " a group.",
              length(thickness(input, thickness)),
              length(LARGEST_BAR));
    }
    return part;
  }

  /** Whether the part, or its blank, is thicker than the largest bar. */
  static boolean isForging(Case input, double thickness) {
    return thickness(input, thickness) > LARGEST_BAR * (1 + 1e-9);
  }

  /** fW: the case's own, else the lower one for a large forging or a case-hardening steel. */
  static double strengthRatio(Case input, double thickness, Worksheet sheet) {
    Worksheet.Line line = sheet.step("fW", "Reversed over ultimate strength", "fW");
    Double given = input.fatigue().fkm().strengthRatio();
    if (given != null) {
      return line.number(given, Worksheet.GIVEN);
    }
    Steel steel = input.material().steel();
    SteelGroup group = input.material().group();
    group = group == null && steel != null ? steel.group() : group;
    double ratio;
    if (isForging(input, thickness)) {
      ratio = line.with("above {}", length(LARGEST_BAR)).number(0.4, FkmSources.UNCONFIRMED);
    } else if (group == SteelGroup.CASE_HARDENING || group == SteelGroup.CASE_HARDENING_CRNIMO) {
      ratio = line.with("case-hardening steel").number(0.4, FkmSources.UNCONFIRMED);
    } else {
      ratio = line.number(0.45, FkmSources.CONFIRMED);
    }
    return sheet.notes().assume("fatigue.fW", ratio);
  }

  private static double thickness(Case input, double thickness) {
    return Math.max(
        thickness, Objects.requireNonNullElse(input.fatigue().din().blankDiameter(), 0.0));
  }

  private static double sizeFactor(
      SteelGroup group, boolean ultimate, double blank, Worksheet.Line line) {
    Decline decline =
        switch (group) {
          case QUENCHED_TEMPERED -> new Decline(16, ultimate ? 0.3 : 0.4);
          case STRUCTURAL -> new Decline(40, ultimate ? 0.15 : 0.3);
          case NITRIDING -> new Decline(40, ultimate ? 0.25 : 0.3);
          case CASE_HARDENING, CASE_HARDENING_CRNIMO -> new Decline(16, 0.5);
        };
    double diameter = Math.max(decline.from, Math.min(LARGEST_BAR, blank));
    boolean confirmed = ultimate && group == SteelGroup.QUENCHED_TEMPERED;
    return line.formula("g(deff)/g(dN), g(d) = 1 − 0.7686 a lg(d/7.5 mm)")
        .with("deff = {}, dN = {}, a = {}", length(diameter), length(decline.from), decline.a)
        .number(
            decline.at(diameter) / decline.at(decline.from),
            confirmed
                ? FkmSources.CONFIRMED
                : FkmSources.except("dN and a of " + group.key() + " steel"));
  }
}
