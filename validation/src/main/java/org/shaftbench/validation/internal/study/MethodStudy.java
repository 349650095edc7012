package org.shaftbench.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.MethodComparison;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ShigleyOptions;

/** The fatigue methods on one solid shoulder, as its diameter and its fillet change. */
public final class MethodStudy {
  /** The nominal amplitude of rotating bending, in MPa; every safety is in proportion to it. */
  public static final double AMPLITUDE = 10;

  public static final double ULTIMATE = 700;
  public static final double YIELD = 500;

  /** In %: the survival that the other two methods' strengths are for. */
  public static final double RELIABILITY = 97.5;

  private static final double STEP = 1.2;
  private static final double SMALL = 50;
  private static final double LARGE = 700;

  /** What a series varies. */
  public enum Variable implements Keyed {
    /** d in mm, at r/d = 0.05. */
    DIAMETER,
    /** r/d, at 50 mm. */
    RADIUS_SMALL,
    /** r/d, at 700 mm. */
    RADIUS_LARGE,
    /** r1/H, at 700 mm with H/d = 0.02 and r2/H = 0.7; 1 is the single radius. */
    FIRST_RADIUS
  }

  private MethodStudy() {}

  /** The study with every series. A shoulder that cannot be solved joins the failures. */
  static Study addedTo(Study study, Engine engine) {
    List<MethodPoint> points = new ArrayList<>();
    List<String> failures = new ArrayList<>(study.failures());
    for (Variable variable : Variable.values()) {
      for (double value : values(variable)) {
        String name =
            "The methods' shoulder with " + variable.key() + " " + Numbers.significant(value, 4);
        try {
          Case input = input(notch(variable, value));
          FactorSource source = FactorSources.solved(input, engine.factorsOnly());
          Assessment own = SectionCheck.assess(input, source);
          if (own.converged()) {
            points.add(new MethodPoint(variable, value, MethodComparison.of(input, source, own)));
          } else {
            failures.add(name + ": the solution did not reach the tolerance. Loosen --tolerance.");
          }
        } catch (CalculationException failure) {
          failures.add(name + ": " + failure.getMessage());
        }
      }
    }
    return new Study(
        study.grid(),
        study.tolerance(),
        study.points(),
        study.twoRadius(),
        List.copyOf(points),
        List.copyOf(failures));
  }

  /** The diameters lie close round the ends of the methods' ranges, where a rule may jump. */
  private static List<Double> values(Variable variable) {
    return switch (variable) {
      case DIAMETER ->
          List.of(
              10.0, 15.0, 22.0, 33.0, 50.0, 70.0, 100.0, 150.0, 208.0, 209.0, 254.0, 350.0, 500.0,
              700.0, 1000.0);
      case RADIUS_SMALL, RADIUS_LARGE -> List.of(0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2);
      case FIRST_RADIUS -> List.of(1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 10.0, 20.0);
    };
  }

  private static Shoulder notch(Variable variable, double value) {
    return switch (variable) {
      case DIAMETER -> shoulder(value, new SingleArc(0.05 * value));
      case RADIUS_SMALL -> shoulder(SMALL, new SingleArc(value * SMALL));
      case RADIUS_LARGE -> shoulder(LARGE, new SingleArc(value * LARGE));
      case FIRST_RADIUS -> {
        double height = 0.02 * LARGE;
        yield shoulder(
            LARGE,
            value == 1
                ? new SingleArc(height)
                : new TwoArcs(value * height, 0.7 * height, TwoArcs.Measure.HEIGHT, height));
      }
    };
  }

  private static Shoulder shoulder(double diameter, Fillet fillet) {
    return Shoulder.of(diameter, STEP * diameter, fillet);
  }

  private static Case input(Shoulder notch) {
    double moment = AMPLITUDE * new Section(notch.nominalDiameter(), 0).modulus(Load.BENDING);
    ShigleyOptions options =
        new ShigleyOptions(null, null, RELIABILITY, null, null, null, Map.of(), Map.of());
    return Case.builder()
        .notch(notch)
        .material(Material.of(ULTIMATE, YIELD))
        .duty(Loads.of(moment, 0))
        .fatigue(FatigueOptions.NONE.withShigley(options))
        .build();
  }
}
