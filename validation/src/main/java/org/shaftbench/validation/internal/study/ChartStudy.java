package org.shaftbench.validation.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** Solves a study's geometries on all of the engine's threads. */
public final class ChartStudy {
  private ChartStudy() {}

  private record Task(Message name, TurnedNotch notch, Consumer<PerLoad<LoadFactors>> keep) {}

  private record Outcome(@Nullable PerLoad<LoadFactors> factors, String failure) {}

  /**
   * The grid's shoulders and grooves, the fillets of the design charts, and the methods' series.
   */
  public static Study run(StudyGrid grid, Engine engine) {
    return withMethods(run(grid, TwoRadiusShape.designCharts(), engine), engine);
  }

  /** The study with the fatigue methods' series. */
  public static Study withMethods(Study study, Engine engine) {
    return MethodStudy.addedTo(study, engine);
  }

  /** The grid and other two-radius fillets. A geometry that fails does not stop the rest. */
  public static Study run(StudyGrid grid, List<TwoRadiusShape> shapes, Engine engine) {
    Engine worker = engine.serial();
    return run(grid, shapes, engine, notch -> worker.factors(notch, grid.poisson()));
  }

  static Study run(
      StudyGrid grid,
      List<TwoRadiusShape> shapes,
      Engine engine,
      Function<TurnedNotch, FeFactors> solver) {
    List<GridPoint> points = new ArrayList<>();
    Map<TwoRadiusShape, PerLoad<LoadFactors>> twoRadius = new LinkedHashMap<>();
    List<Task> tasks = new ArrayList<>();
    for (Family family : Family.values()) {
      for (double large : grid.diameterRatios()) {
        for (double radius : grid.radiusRatios()) {
          TurnedNotch solid = family.notch(large, radius, 0);
          tasks.add(
              new Task(
                  Message.of("The {} with D/d {} and r/d {}", family.key(), large, radius),
                  family.notch(large, radius, grid.boreRatio()),
                  fe -> points.add(new GridPoint(family, large, radius, fe, Charts.of(solid)))));
        }
      }
    }
    for (TwoRadiusShape shape : shapes) {
      Message name =
          Message.of(
              "The fillet with D/d {}, H/d {}, r1/H {} and r2/H {}",
              shape.diameterRatio(),
              shape.heightRatio(),
              shape.first(),
              shape.second());
      tasks.add(new Task(name, shape.notch(grid.boreRatio()), fe -> twoRadius.put(shape, fe)));
    }
    List<String> failures = solve(tasks, solver, engine);
    return new Study(
        grid,
        engine.tolerance(),
        List.copyOf(points),
        Collections.unmodifiableMap(twoRadius),
        List.of(),
        failures);
  }

  /** Hands each task its factors, in order and on this thread, and gives the failures. */
  private static List<String> solve(
      List<Task> tasks, Function<TurnedNotch, FeFactors> solver, Engine engine) {
    AtomicLong done = new AtomicLong();
    List<Outcome> outcomes =
        engine.map(
            tasks,
            task -> {
              Outcome outcome = solve(task.notch(), solver);
              engine.progress().report("Solving", done.incrementAndGet(), tasks.size());
              return outcome;
            });
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      PerLoad<LoadFactors> factors = outcomes.get(i).factors();
      if (factors == null) {
        failures.add(tasks.get(i).name().in(UnitSystem.SI) + ": " + outcomes.get(i).failure());
      } else {
        tasks.get(i).keep().accept(factors);
      }
    }
    return List.copyOf(failures);
  }

  private static Outcome solve(TurnedNotch notch, Function<TurnedNotch, FeFactors> solver) {
    try {
      FeFactors factors = solver.apply(notch);
      return factors.converged()
          ? new Outcome(factors.loads(), "")
          : new Outcome(null, "the solution did not reach the tolerance. Loosen --tolerance.");
    } catch (CalculationException failure) {
      return new Outcome(null, String.valueOf(failure.getMessage()));
    }
  }
}
