package org.shaftbench.viewer.internal.results;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.kit.Theme;

/** The answer in a line, the safety factors that it rests on, and a few words more. */
record Verdict(String headline, Color color, List<Factor> factors, String detail) {
  /** A safety factor as it is shown. */
  record Factor(String name, String value, String need, boolean met) {}

  /** The verdict on one notch. */
  static Verdict of(Findings findings) {
    CheckResult check = findings.check();
    return check == null ? unchecked(findings.scf()) : of(check);
  }

  /** The verdict on a whole shaft. */
  static Verdict of(ShaftResult shaft) {
    String reason =
        !shaft.strongEnough()
            ? "Not proven: see the notes"
            : !shaft.stiffEnough() ? "Not stiff enough" : "Too near a critical speed";
    String detail =
        "The weakest section is the "
            + shaft.governing().place().describe(shaft.input().units())
            + (shaft.hasLoadCases()
                ? ", under \"" + shaft.governingDuty().duty().name() + "\"."
                : ".")
            + (shaft.stiffEnough() ? "" : " A slope or deflection is over its limit.")
            + (shaft.runsClear() ? "" : " It runs near a critical speed.");
    return of(shaft.passed(), shaft.safety(), shaft.required(), reason, detail);
  }

  /** The same for one section of a shaft, so that its pass is not taken for the shaft's. */
  Verdict within(ShaftResult shaft) {
    String rest = shaft.passed() ? " The whole shaft passes." : " The whole shaft does not pass.";
    return new Verdict(
        "Section: " + Character.toLowerCase(headline.charAt(0)) + headline.substring(1),
        color,
        factors,
        detail + rest);
  }

  /** The reason is for a failure that the safety factors do not explain. */
  private static Verdict of(
      boolean passed, Safety safety, Requirement required, String reason, String detail) {
    boolean fatigue = required.metBy(safety, Requirement.Kind.FATIGUE);
    boolean yield = required.metBy(safety, Requirement.Kind.YIELD);
    List<Factor> factors = new ArrayList<>();
    factors.add(factor("Fatigue", safety.fatigue(), required.fatigue(), fatigue));
    factors.add(factor("First-cycle yield", safety.againstYield(), required.againstYield(), yield));
    Double still = safety.staticSafety();
    if (still != null) {
      factors.add(new Factor("Static", Show.safety(still), "with the full Kt", true));
    }
    String failure =
        fatigue
            ? (yield ? reason : "Fails in yield")
            : yield ? "Fails in fatigue" : "Fails in fatigue and yield";
    return new Verdict(
        passed ? "Passes" : failure, passed ? Theme.GOOD : Theme.BAD, factors, detail);
  }

  private static Verdict of(CheckResult check) {
    Proof proof = check.proof();
    Requirement required = check.assessment().required();
    StringBuilder detail = new StringBuilder(life(proof));
    detail
        .append(" Endurance limit ")
        .append(check.input().units().format(Quantity.stress(proof.enduranceLimit()), 4))
        .append('.');
    WorstCase worst = check.worstCase();
    if (worst != null) {
      detail
          .append(" At the worst tolerances: fatigue ")
          .append(Show.safety(worst.safety().fatigue(), required.fatigue()))
          .append(", yield ")
          .append(Show.safety(worst.safety().againstYield(), required.againstYield()))
          .append('.');
    }
    boolean converged =
        check.assessment().converged() && (worst == null || worst.assessment().converged());
    String reason = converged ? "Fails at the worst tolerances" : "Not proven: FE did not converge";
    return of(check.passed(), check.safety(), required, reason, detail.toString());
  }

  private static Verdict unchecked(ScfResult scf) {
    FeFactors fea = scf.fea();
    if (fea != null && !fea.converged()) {
      return new Verdict(
          "FE did not converge", Theme.BAD, List.of(), "Do not rely on these factors.");
    }
    String remedy =
        scf.input().size().ratiosOnly()
            ? "The notch has only proportions. Press Size, or give the small diameter."
            : "Give a material and loads to see the safety.";
    return new Verdict("Factors only", Theme.ACCENT, List.of(), remedy);
  }

  private static String life(Proof proof) {
    Damage damage = proof.damage();
    if (damage != null) {
      return "Damage %s of %s allowed."
          .formatted(
              Numbers.significant(damage.sum(), 3), Numbers.significant(damage.allowed(), 3));
    }
    if (Double.isInfinite(proof.life())) {
      return "Infinite life.";
    }
    return proof.life() == 0
        ? "Life under 1,000 cycles."
        : "Life " + Show.cycles(proof.life()) + " cycles.";
  }

  private static Factor factor(String name, double value, double required, boolean met) {
    String need = (met ? "meets " : "below ") + Numbers.significant(required, 4);
    return new Factor(name, Show.safety(value, required), need, met);
  }
}
