package org.shaftbench.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** Warm times on one thread over many notches, which is too many for JMH to fork for each. */
public final class Survey {
  private static final int WARM_UP_ROUNDS = 12;
  private static final int REPEATS = 15;
  private static final int MILL_TURNS = 9;
  private static final double[] TOLERANCES = {1e-2, 1e-3, 1e-4, 1e-5};

  /** A reference notch, and its text for a peer. */
  private record Row(TurnedNotch notch, double poisson, String json) {
    FeFactors solve(double tolerance) {
      return NotchSolver.solve(FeProblem.of(notch, poisson, tolerance)).factors();
    }
  }

  private Survey() {}

  /** Takes the file of reference notches, then tolerances, corners, or peer and its command. */
  public static void main(String[] args) throws IOException {
    List<Row> rows = read(new File(args[0]));
    warmUp(rows);
    switch (args[1]) {
      case "tolerances" -> tolerances(rows);
      case "corners" -> corners();
      default -> againstPeer(rows, List.of(args).subList(2, args.length));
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
      String json = row.path("notch").toString();
      var notch = CaseReader.read(Document.parse("{\"notch\": " + json + "}")).notch();
      rows.add(
          new Row(
              (TurnedNotch) Objects.requireNonNull(notch), row.path("poisson").asDouble(), json));
    }
    return rows;
  }

  private static void tolerances(List<Row> rows) {
    List<FeFactors> exact = rows.stream().map(row -> row.solve(FeProblem.MIN_TOLERANCE)).toList();
    print("tolerance  median ms  worst ms  median error  worst error  worst error/stated");
    for (double tolerance : TOLERANCES) {
      double[] times = new double[rows.size()];
      double[] errors = new double[rows.size()];
      double worstShare = 0;
      for (int i = 0; i < times.length; i++) {
        times[i] = milliseconds(rows.get(i), tolerance);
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

  /** A row of grooves, each a little different, with four corners apiece. */
  private static void corners() {
    print("corners  elements        ms");
    for (int grooves : new int[] {2, 20, 200}) {
      List<Corner> points = new ArrayList<>();
      for (int i = 0; i < grooves; i++) {
        double root = 90 + 4 * Math.abs(Math.sin(i));
        points.add(new Corner(30 * i, 100, 0));
        points.add(new Corner(30 * i, root, 2));
        points.add(new Corner(30 * i + 10, root, 2));
        points.add(new Corner(30 * i + 10, 100, 0));
      }
      Row row = new Row(new Profile(points, 0), 0.3, "");
      List<FeFactors.Step> steps = row.solve(FeProblem.DEFAULT_TOLERANCE).history();
      print(
          String.format(
              Locale.ROOT,
              "%7d %9d %9.1f",
              points.size(),
              steps.get(steps.size() - 1).elements(),
              milliseconds(row, FeProblem.DEFAULT_TOLERANCE)));
    }
  }

  /** The two take turns. The mill shaft, which is the first row, gets several. */
  private static void againstPeer(List<Row> rows, List<String> command) throws IOException {
    // The JVM's first process loads classes, which can undo compiled code.
    peerMilliseconds(rows.get(0), command);
    warmUp(rows);
    takeTurns("median of " + rows.size(), rows, command);
    takeTurns("mill shaft", Collections.nCopies(MILL_TURNS, rows.get(0)), command);
  }

  private static void takeTurns(String name, List<Row> rows, List<String> command)
      throws IOException {
    double[] own = new double[rows.size()];
    double[] peer = new double[rows.size()];
    for (int i = 0; i < own.length; i++) {
      peer[i] = peerMilliseconds(rows.get(i), command);
      own[i] = milliseconds(rows.get(i), FeProblem.DEFAULT_TOLERANCE);
    }
    compare(name, quantile(own, 0.5), quantile(peer, 0.5));
  }

  /** The command gets the notch's JSON in place of {}, and prints its milliseconds last. */
  private static double peerMilliseconds(Row row, List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command.stream().map(word -> word.replace("{}", row.json)).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
  }

  private static void compare(String name, double own, double peer) {
    print(
        String.format(
            Locale.ROOT, "%s: %.1f ms, peer %.1f ms, ratio %.1f", name, own, peer, peer / own));
  }

  private static double milliseconds(Row row, double tolerance) {
    double[] times = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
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
