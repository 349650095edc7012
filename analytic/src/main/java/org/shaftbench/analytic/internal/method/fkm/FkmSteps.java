package org.shaftbench.analytic.internal.method.fkm;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.StringJoiner;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.method.fkm.PointProof.LoadProof;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;

/** Takes down the fatigue proof of the point that governs. */
record FkmSteps(FkmPart part, NominalCycles cycles, PointProof proof, Worksheet sheet) {

  /** The mean of the block that uses most. */
  void mean(int block) {
    double normal = cycles.normalMean(proof.meanFactors(), block);
    boolean sheared = cycles.loads.get(block).torque().largest() > 0;
    sheet
        .step(
            "mean",
            proof.point.field() == null
                ? "Equivalent nominal mean stress"
                : "Equivalent local mean stress",
            "σmv")
        .formula(sheared ? "√(σm² + 3 τm²)" : "σm")
        .with(
            "σm = {}, τm = {}",
            stress(normal),
            stress(cycles.shearMean(proof.meanFactors(), block)))
        .stress(
            cycles.equivalentMean(proof.meanFactors(), block),
            sheared && normal != 0 ? FkmSources.except("σm beside τm") : FkmSources.CONFIRMED);
  }

  /** From one load's local amplitude to its utilisation. */
  void load(LoadProof one) {
    PointStrength strength = one.strength();
    Load load = one.load();
    int block = one.collective().largest();
    double nominal = cycles.amplitudes.get(load)[block];
    boolean shear = load == Load.TORSION;
    sheet
        .step("local", "Local amplitude", "a", load)
        .formula(shear ? "|τ|" : "the largest of |σx|, |σy| and √(σx² − σx σy + σy²)")
        .with(
            shear ? "τ = {}" : "σx = {} along the contour, σy = {} round it",
            stress(nominal * (shear ? strength.leading() : strength.stress().meridional())),
            stress(nominal * strength.stress().hoop()))
        .stress(
            nominal * strength.measure(),
            proof.point.field() != null
                ? "finite elements, at the point that governs"
                : strength.factor().measured()
                    ? "β times the nominal amplitude"
                    : "Kt times the nominal amplitude");
    support(strength);
    if (part.curve == null) {
      reversedLimit(strength);
    } else {
      ownLimit(strength);
    }
    double limit = fatigueLimit(one, block);
    double kbk = lifeFactor(one);
    double bearable =
        sheet
            .step("bk", "Bearable amplitude", "BK", load)
            .formula("KBK AK, at most 0.75 f Rp npl")
            .with("KBK = {}, AK = {}, npl = {}", kbk, stress(limit), strength.plastic())
            .stress(
                nominal * strength.measure() / one.collective().utilisation(1),
                FkmSources.except("the upper bound"));
    sheet
        .step("u", "Degree of utilisation", "u", load)
        .formula("a/BK")
        .with("a = {}, BK = {}", stress(nominal * strength.measure()), stress(bearable))
        .number(one.collective().utilisation(1), FkmSources.CONFIRMED);
  }

  double safety(double safety, boolean inPhase) {
    StringJoiner terms = new StringJoiner(", ");
    proof.loads.forEach(one -> terms.add("u," + LoadNames.index(one.load()) + " = {}"));
    boolean several = proof.loads.size() > 1;
    return sheet
        .step("safetyFatigue", "Fatigue safety", "SD")
        .formula(
            !several ? "1/u" : inPhase ? "1/max(|ux|, |uy|, √(ux² − ux uy + uy² + ut²))" : "1/Σu")
        .with(
            terms.toString(),
            proof.loads.stream().map(one -> one.collective().utilisation(1)).toArray())
        .number(
            safety,
            !several
                ? FkmSources.CONFIRMED
                : FkmSources.except(inPhase ? "the hoop terms" : "the sum for independent loads"));
  }

  private void support(PointStrength strength) {
    Load load = strength.load();
    boolean field = proof.point.field() != null;
    double gradient = Math.max(0, strength.stress().gradient());
    sheet
        .step("gradient", "Relative stress gradient", "G", load)
        .formula(field ? "−(dσ/ds)/σ" : "G′ of DIN 743-2, with the section's own")
        .result(Dimension.GRADIENT.of(gradient), field ? "finite elements" : FkmSources.OURS);
    Worksheet.Line line = sheet.step("n", "Support factor", "n", load);
    String source =
        switch (part.rule) {
          case MECHANICAL -> {
            mechanical(strength, field, line.formula("nst nvm nbm"));
            yield load == Load.TORSION
                ? FkmSources.except("the same formulas for a shear")
                : FkmSources.CONFIRMED;
          }
          case STIELER -> {
            line.formula(
                    "1 + min(√10 G, √G, G^0.25) 10^−(0.5 + f Rm/2700)"
                        + (field ? "" : ", that of G′ times that of the section"))
                .with(
                    "G = {}/mm, f = {}, Rm = {} MPa",
                    gradient,
                    PointStrength.share(load),
                    part.material.ultimate());
            yield FkmSources.CONFIRMED + " (Stieler)";
          }
        };
    line.number(
        strength.support(),
        part.curve == null
            ? source
            : source + "; at most Kt on your curve, and at least 1 without a field");
  }

  private void mechanical(PointStrength strength, boolean field, Worksheet.Line total) {
    Load load = strength.load();
    double area = part.area(strength.stress(), load);
    double gradient = Math.max(0, strength.stress().gradient());
    sheet
        .step("area", "Highly stressed surface in mm²", "A", load)
        .formula(
            (field ? "∫ min(1, σ/σ here)^30 dA" : "π d r/2")
                + ", at most π d²"
                + (load == Load.BENDING ? "; × 0.1445 if the shaft stands" : ""))
        .number(area, field ? FkmSources.UNCONFIRMED : FkmSources.OURS);
    FkmMaterial.Mechanical parts = part.material.mechanical(gradient, area);
    sheet
        .step("nst", "Statistical support", "nst", load)
        .formula("(500 mm²/A)^(1/30)")
        .number(parts.statistical(), FkmSources.CONFIRMED);
    sheet
        .step("nvm", "Support by deformation", "nvm", load)
        .formula("√(1 + E ε nst^(1/0.15 − 1)/(fW Rm)), ε = 2e-4 min(1, 1.375 − 0.375 Rm/630)")
        .with("E = {} MPa, Rm = {} MPa", FkmMaterial.YOUNGS_MODULUS, part.material.ultimate())
        .number(parts.deformation(), FkmSources.CONFIRMED);
    sheet
        .step("nbm", "Support by fracture mechanics", "nbm", load)
        .formula("(5 + √G)/(5 nvm nst + Rm/680 √((7.5 + √G)/(1 + 0.2 √G))), at least 1")
        .with("G = {}/mm, Rm = {} MPa", gradient, part.material.ultimate())
        .number(parts.fracture(), FkmSources.CONFIRMED);
    total.with(
        "nst = {}, nvm = {}, nbm = {}", parts.statistical(), parts.deformation(), parts.fracture());
  }

  private void reversedLimit(PointStrength strength) {
    Load load = strength.load();
    double f = PointStrength.share(load);
    double reversed =
        sheet
            .step("w", "Reversed strength of the steel", "W", load)
            .formula("f fW Rm")
            .with(
                "f = {}, fW = {}, Rm = {}",
                f,
                part.material.strengthRatio(),
                stress(part.material.ultimate()))
            .stress(part.material.reversedStrength(f), FkmSources.CONFIRMED);
    Worksheet.Line line =
        sheet
            .step("kRoughness", "Roughness factor", "KR", load)
            .with("f = {}, Rz = {} µm, Rm = {} MPa", f, part.rz, part.material.ultimate());
    double kr = strength.roughness();
    String source =
        switch (strength.factor().basis()) {
          case ELASTIC, TESTED -> {
            line.formula("1 − 0.22 f lg Rz lg(Rm/200)");
            yield FkmSources.CONFIRMED;
          }
          case TESTED_ROUGH -> {
            line.formula("KR(Rz)/KR(20 µm)");
            yield FkmSources.OURS;
          }
          case TESTED_FRETTING, TESTED_KEYED -> {
            line.with("the measured β includes the surface");
            yield FkmSources.OURS;
          }
        };
    line.number(kr, source);
    double kf =
        sheet
            .step("kf", "Fatigue notch factor", "Kf", load)
            .formula("Kt/n, at least 1")
            .with("Kt = {}, n = {}", strength.factor().kt(), strength.support())
            .number(strength.notchFactor(), FkmSources.CONFIRMED);
    sheet
        .step("kwk", "Design factor", "KWK", load)
        .formula("(1 + (1/KR − 1)/Kf)/(n KV)")
        .with("KR = {}, Kf = {}, n = {}, KV = {}", kr, kf, strength.support(), part.kv)
        .number(strength.design(), FkmSources.CONFIRMED);
    sheet
        .step("wk", "Reversed strength of the part", "WK", load)
        .formula("W/KWK")
        .with("W = {}, KWK = {}", stress(reversed), strength.design())
        .stress(strength.limit(), FkmSources.CONFIRMED);
  }

  private void ownLimit(PointStrength strength) {
    sheet
        .step("wk", "Reversed strength of the part", "WK", strength.load())
        .formula("f n σD")
        .with("f = {}, n = {}", PointStrength.share(strength.load()), strength.support())
        .stress(strength.limit(), "your S-N curve");
  }

  private double fatigueLimit(LoadProof one, int block) {
    Load load = one.load();
    PointStrength strength = one.strength();
    MeanStressRule rule = one.meanRule();
    sheet
        .step("m", "Sensitivity to mean stress", "M", load)
        .formula("f (0.00035 Rm − 0.1), at least 0")
        .with("f = {}, Rm = {} MPa", PointStrength.share(load), part.material.ultimate())
        .number(rule.sensitivity(), FkmSources.CONFIRMED);
    double kak = proof.meanFactor(strength, rule, block);
    sheet
        .step("kak", "Mean stress factor", "KAK", load)
        .formula(rule.formula(kak))
        .with(
            proof.point.field() == null ? "m = f Kt σmv = {}, a = {}" : "m = f σmv = {}, a = {}",
            stress(proof.mean(strength, block)),
            stress(proof.amplitude(strength, block)))
        .number(kak, rule.confirmed(kak) ? FkmSources.CONFIRMED : FkmSources.UNCONFIRMED);
    return sheet
        .step("ak", "Fatigue limit at this mean", "AK", load)
        .formula("KAK WK")
        .with("KAK = {}, WK = {}", kak, stress(strength.limit()))
        .stress(kak * strength.limit(), FkmSources.CONFIRMED);
  }

  private double lifeFactor(LoadProof one) {
    LoadCollective collective = one.collective();
    LifeRule rule = collective.rule();
    double count = collective.equivalentCycles();
    Worksheet.Line line = sheet.step("kbk", "Life factor", "KBK", one.load());
    if (Double.isInfinite(count)) {
      return line.with("infinite life").number(collective.lifeFactor(1), FkmSources.CONFIRMED);
    }
    double allowed = collective.allowedDamage();
    if (cycles.counts.length > 1 && rule.allowedDamage() == null) {
      sheet
          .step("allowedDamage", "Allowed damage", "Dm", one.load())
          .formula("2/(Σn/Ne)^0.25, from 0.3 to 1")
          .with("Ne = Σ n (a/a1)^k = {}", count)
          .number(allowed, FkmSources.UNCONFIRMED);
    }
    line.formula(
        rule.lowerSlope() != rule.slope()
            ? "the largest a/AK at which Σ n/N = Dm"
            : "(Dm ND/Ne)^(1/k)" + (rule.endures() ? ", at least 1" : ""));
    return line.with("Dm = {}, ND = {}, Ne = {}, k = {}", allowed, rule.knee(), count, rule.slope())
        .number(
            collective.lifeFactor(1),
            cycles.counts.length > 1 || one.load() == Load.TORSION
                ? FkmSources.UNCONFIRMED
                : FkmSources.CONFIRMED);
  }
}
