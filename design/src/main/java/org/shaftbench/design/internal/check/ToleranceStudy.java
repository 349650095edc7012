package org.shaftbench.design.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;

/** Finds the weakest part among those at the limits of the drawing's tolerances. */
public final class ToleranceStudy {
  /** Up to so many tolerances every combination of limits is tried. */
  public static final int EXHAUSTIVE = 4;

  private static final Comparator<WorstCase> BY_MARGIN =
      Comparator.comparingDouble(part -> part.assessment().margin());

  private final List<DrawingTolerance> tolerances;
  private final Function<Map<String, Double>, WorstCase> part;
  private final Engine engine;

  private ToleranceStudy(
      List<DrawingTolerance> tolerances,
      Function<Map<String, Double>, WorstCase> part,
      Engine engine) {
    this.tolerances = tolerances;
    this.part = part;
    this.engine = engine;
  }

  /** The worst case; with no tolerances, the nominal part. */
  public static WorstCase worst(Case input, Engine engine) {
    Engine solver = engine.factorsOnly();
    return worst(input.tolerances(), deviations -> part(input, deviations, solver), solver);
  }

  /**
   * The worst of the parts that a function makes from deviations, each under its tolerance's key.
   */
  public static WorstCase worst(
      List<DrawingTolerance> tolerances,
      Function<Map<String, Double>, WorstCase> part,
      Engine engine) {
    return new ToleranceStudy(tolerances, part, engine).worst();
  }

  private WorstCase worst() {
    List<Map<String, Double>> corners =
        tolerances.size() <= EXHAUSTIVE ? everyCorner() : List.of(likeliestCorner());
    return Collections.min(engine.map(corners, part), BY_MARGIN);
  }

  private List<Map<String, Double>> everyCorner() {

    List<Map<String, Double>> corners = new ArrayList<>();
    for (int choice = 0; choice < 1 << tolerances.size(); choice++) {
      Map<String, Double> corner = new LinkedHashMap<>();
      for (int i = 0; i < tolerances.size(); i++) {
        DrawingTolerance tolerance = tolerances.get(i);
        corner.put(tolerance.key(), (choice >> i & 1) == 0 ? tolerance.lower() : tolerance.upper());
      }
      corners.add(corner);
    }
    return corners;
  }

  /** Each length at the limit that is the worse one while the others stay nominal. */
  private Map<String, Double> likeliestCorner() {
    List<Double> worse =
        engine.map(
            tolerances,
            tolerance -> {
              WorstCase lower = part.apply(Map.of(tolerance.key(), tolerance.lower()));
              WorstCase upper = part.apply(Map.of(tolerance.key(), tolerance.upper()));
              return BY_MARGIN.compare(lower, upper) <= 0 ? tolerance.lower() : tolerance.upper();
            });
    Map<String, Double> corner = new LinkedHashMap<>();
    for (int i = 0; i < worse.size(); i++) {
      corner.put(tolerances.get(i).key(), worse.get(i));
    }
    return corner;
  }

  private static WorstCase part(Case input, Map<String, Double> deviations, Engine engine) {
    try {
      Notch notch = deviated(input, deviations);
      Map<String, Double> lengths = NotchLengths.of(notch);
      lengths.keySet().retainAll(deviations.keySet());
      return new WorstCase(
          notch,
          Collections.unmodifiableMap(lengths),
          deviations,
          SectionCheck.solveAndAssess(input.withNotch(notch), engine));
    } catch (BadInput fault) {
      if (deviations.isEmpty() || !fault.place().startsWith("notch")) {
        throw fault;
      }
      throw new BadInput(
          fault.place(),
          "at the limits of the tolerances it {}",
          fault.in(input.units()).problem());
    }
  }

  private static Notch deviated(Case input, Map<String, Double> deviations) {
    try {
      return input
          .requireNotch()
          .withLengths((key, length) -> length + deviations.getOrDefault(key, 0.0));
    } catch (BadInput fault) {
      throw fault.under("notch");
    }
  }
}
