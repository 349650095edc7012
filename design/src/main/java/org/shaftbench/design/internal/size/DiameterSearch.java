package org.shaftbench.design.internal.size;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.analytic.internal.MarginSearch;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.size.SizeResult.Trial;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;

/** Closes in on the smallest diameter of a family of notches that meets the requirements. */
final class DiameterSearch {
  /** No search goes above this diameter, in mm. */
  private static final double LARGEST = 20_000;

  private static final int MAX_TRIALS = 100;

  private final Case input;
  private final NotchFamily family;
  private final Function<Notch, Assessment> assess;
  private final List<Trial> trials = new ArrayList<>();

  /** The diameter found, and the assessment that it passed. */
  record Found(Trial trial, Assessment assessment, boolean atLimit, List<Trial> trials) {}

  DiameterSearch(Case input, NotchFamily family, Function<Notch, Assessment> assess) {
    this.input = input;
    this.family = family;
    this.assess = assess;
  }

  static Trial trial(double diameter, Notch notch, Assessment assessment) {
    return new Trial(
        diameter, notch, assessment.safety(), assessment.required().metBy(assessment.safety()));
  }

  /** Searches until a margin lies from 1 to 1 plus the window. */
  Found run(double window) {
    double largest = Math.min(LARGEST, FatigueMethods.of(input).largestDiameter(input));
    double smallest = family.smallest();
    double start = Math.min(largest, family.given().drawnDiameter());
    MarginSearch search = new MarginSearch(3, window);
    Found found = null;
    double diameter = start;
    for (int i = 0; i < MAX_TRIALS && !search.found(); i++) {
      try {
        Notch notch = family.at(diameter);
        Assessment assessment = assess.apply(notch);
        Trial trial = trial(diameter, notch, assessment);
        trials.add(trial);
        if (search.add(diameter, assessment.margin())) {
          found = new Found(trial, assessment, diameter <= smallest, trials);
        } else if (diameter >= largest || outOfMethod()) {
          throw noSize(diameter, assessment);
        }
      } catch (BadInput fault) {
        if (diameter >= start) {
          throw fault;
        }
        // Tolerances or a fixed depth leave no notch this small.
        search.add(diameter, 0);
      }
      if (found != null && found.atLimit) {
        break;
      }
      diameter = Math.max(smallest, Math.min(largest, search.next()));
    }
    if (found == null) {
      throw new CalculationException(
          "No size was found in " + MAX_TRIALS + " trials. Check the loads and their units.");
    }
    return new Found(found.trial, found.assessment, found.atLimit, List.copyOf(trials));
  }

  private boolean outOfMethod() {
    Lifetime lifetime = input.fatigue().lifetime();
    return input.duty() instanceof Loads && lifetime != null && lifetime.cycles() < SnLine.FIRST;
  }

  private RuntimeException noSize(double diameter, Assessment last) {
    if (outOfMethod()) {
      return new BadInput(
          "fatigue.cycles",
          "is under 1,000, where the method ends, so no size works. Design for 1,000 cycles or"
              + " more.");
    }
    if (diameter < LARGEST) {
      return new BadInput(
          "notch.radius",
          "is missing. The shaft needs more than {}, where Shigley's estimate for a keyseat ends."
              + " Give the bottom radius, or use the method din743.",
          length(diameter));
    }
    return new CalculationException(
        Message.of(
                "No size works: even at {} the safety is {} in fatigue and {} against yield, where"
                    + " {} and {} are required. Check the loads, the strengths and their units.",
                length(diameter),
                Numbers.significant(last.safety().fatigue(), 3),
                Numbers.significant(last.safety().againstYield(), 3),
                last.required().fatigue(),
                last.required().againstYield())
            .in(input.units()));
  }
}
