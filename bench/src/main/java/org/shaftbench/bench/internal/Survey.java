package org.shaftbench.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** Warm times over many cases, which are too many for JMH to fork for each. */
public final class Survey {
  private static final int WARM_UP_ROUNDS = 12;
  private static final int REPEATS = 15;
  private static final int TURNS = 7;
  private static final double[] TOLERANCES = {1e-2, 1e-3, 1e-4, 1e-5};

  private static final Map<String, String> LARGE =
      Map.of(
          "hub",
          """
          {"notch": {"type": "shoulder", "smallDiameter": 700, "largeDiameter": 720,
                     "fillet": {"radii": [20, 5], "height": 6},
                     "hub": {"outerDiameter": 1050, "length": 800, "gap": 1,
                             "interference": 0.7, "friction": 0.15}},
           "loads": {"bending": 3.5e6, "torque": 4e6}}""",
          "keyseat",
          """
          {"notch": {"type": "keyseat", "form": "end-milled", "diameter": 50, "width": 14,
                     "depth": 5.5, "length": 50, "radius": 0.4},
           "scf": {"source": "solid"}}""",
          "profile of 200",
          "{\"notch\": " + profile(200) + "}");

  private record Row(TurnedNotch notch, double poisson) {
    FeFactors solve(double tolerance) {
      return NotchSolver.peaks(FeProblem.of(notch, poisson, tolerance), Cores.ONE);
    }
  }

  private Survey() {}

  /** Takes the file of reference notches, then tolerances, corners or cores. */
  public static void main(String[] args) throws IOException {
    List<Row> rows = read(new File(args[0]));
    warmUp(rows);
    switch (args[1]) {
      case "tolerances" -> tolerances(rows);
      case "corners" -> corners();
      default -> cores();
    }
  }

  private static void warmUp(List<Row> rows) {
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      rows.forEach(row -> row.solve(FeProblem.DEFAULT_TOLERANCE));
    }
  }

  private static List<Row> read(File file) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (JsonNode row : new ObjectMapper().readTree(file)) {
      rows.add(row(row.path("notch").toString(), row.path("poisson").asDouble()));
    }
    return rows;
  }

  private static Row row(String json, double poisson) {
    var notch = CaseReader.read(Document.parse("{\"notch\": " + json + "}")).notch();
    return new Row((TurnedNotch) Objects.requireNonNull(notch), poisson);
  }

  private static void tolerances(List<Row> rows) {
    List<FeFactors> exact = rows.stream().map(row -> row.solve(FeProblem.MIN_TOLERANCE)).toList();
    print("tolerance  median ms  worst ms  median error  worst error  worst error/stated");
    for (double tolerance : TOLERANCES) {
      double[] times = new double[rows.size()];
      double[] errors = new double[rows.size()];
      double worstShare = 0;
      for (int i = 0; i < times.length; i++) {
        times[i] = milliseconds(rows.get(i), tolerance, REPEATS);
        FeFactors factors = rows.get(i).solve(tolerance);
        for (Load load : Load.values()) {
          double error =
              Math.max(
                  Math.abs(factors.get(load).kt() / exact.get(i).get(load).kt() - 1),
                  Math.abs(
                      factors.get(load).ktVonMises() / exact.get(i).get(load).ktVonMises() - 1));
          errors[i] = Math.max(errors[i], error);
          worstShare = Math.max(worstShare, error / factors.get(load).error());
        }
      }
      print(
          String.format(
              Locale.ROOT,
              "%9.0e %10.1f %9.1f %13.1e %12.1e %19.2f",
              tolerance,
              quantile(times, 0.5),
              quantile(times, 1),
              quantile(errors, 0.5),
              quantile(errors, 1),
              worstShare));
    }
  }

  /** The sizes take turns. */
  private static void corners() {
    List<Row> rows = IntStream.of(8, 80, 800).mapToObj(size -> row(profile(size), 0.3)).toList();
    double[][] times = new double[rows.size()][TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < rows.size(); i++) {
        times[i][turn] = milliseconds(rows.get(i), FeProblem.DEFAULT_TOLERANCE, 9 - 4 * i);
      }
    }
    print("corners  elements        ms");
    for (int i = 0; i < rows.size(); i++) {
      List<FeFactors.Step> steps = rows.get(i).solve(FeProblem.DEFAULT_TOLERANCE).history();
      print(
          String.format(
              Locale.ROOT,
              "%7d %9d %9.1f",
              ((Profile) rows.get(i).notch).points().size(),
              steps.get(steps.size() - 1).elements(),
              quantile(times[i], 0.5)));
    }
  }

  /** Large cases, each from its text to its factors, in turns on one thread and on all. */
  private static void cores() {
    int all = Runtime.getRuntime().availableProcessors();
    print("case              one thread, ms  " + all + " threads, ms  ratio");
    for (Map.Entry<String, String> large : new TreeMap<>(LARGE).entrySet()) {
      double[][] times = new double[2][TURNS];
      for (int turn = -TURNS; turn < TURNS; turn++) {
        for (int way = 0; way < 2; way++) {
          Engine engine = new Engine().withThreads(way == 0 ? 1 : all).peaksOnly();
          long start = System.nanoTime();
          ScfJob.run(CaseReader.read(Document.parse(large.getValue())), engine);
          times[way][Math.max(0, turn)] = (System.nanoTime() - start) / 1e6;
        }
      }
      double one = quantile(times[0], 0.5);
      double many = quantile(times[1], 0.5);
      print(
          String.format(
              Locale.ROOT, "%-17s %14.0f %14.0f %6.2f", large.getKey(), one, many, one / many));
    }
  }

  /** A row of grooves, each a little different, with four corners apiece. */
  private static String profile(int corners) {
    StringJoiner points = new StringJoiner(",", "{\"type\": \"profile\", \"points\": [", "]}");
    for (int i = 0; i < corners; i++) {
      int groove = i / 4;
      boolean root = i % 4 == 1 || i % 4 == 2;
      points.add(
          String.format(
              Locale.ROOT,
              "{\"x\": %d, \"diameter\": %f, \"radius\": %d}",
              30 * groove + (i % 4 < 2 ? 0 : 10),
              root ? 90 + 4 * Math.abs(Math.sin(groove)) : 100,
              root ? 2 : 0));
    }
    return points.toString();
  }

  private static double milliseconds(Row row, double tolerance, int repeats) {
    double[] times = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      row.solve(tolerance);
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    return quantile(times, 0.5);
  }

  private static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  private static void print(String line) {
    System.out.println(line);
  }
}
