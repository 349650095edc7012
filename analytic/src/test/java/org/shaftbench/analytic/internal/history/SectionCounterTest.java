package org.shaftbench.analytic.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.CycleCount.Bin;
import org.shaftbench.model.internal.load.CycleCount.Cycles;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Recording;
import org.shaftbench.model.internal.load.Rotation;
import org.shaftbench.model.internal.load.SignalSum;
import org.shaftbench.model.internal.load.Signals;
import org.shaftbench.model.internal.load.Signals.Signal;

class SectionCounterTest {
  /** Rows of time, both moments and the torque. */
  private static CycleCount count(List<double[]> rows, double rpm) {
    List<LoadRange> ranges =
        IntStream.of(1, 2, 3)
            .mapToObj(i -> rows.stream().mapToDouble(row -> row[i]).summaryStatistics())
            .map(all -> new LoadRange(all.getMin(), all.getMax(), false))
            .toList();
    Recording recording =
        new Recording(
            rows.size(),
            0,
            rows.get(rows.size() - 1)[0],
            ranges,
            sink -> rows.forEach(row -> sink.row(row[0], Arrays.copyOfRange(row, 1, 4))));
    Signals signals =
        new Signals(
            recording,
            IntStream.range(0, 3).mapToObj(i -> new Signal(i, Signals.Part.VALUE)).toList(),
            new Rotation(Rotation.ABSENT, Rotation.ABSENT, rpm),
            true);
    return SectionCounter.count(
        signals,
        new SectionCounter.SectionLoads(
            new SignalSum(0, 1, 0, 0),
            new SignalSum(0, 0, 1, 0),
            new SignalSum(0, 0, 0, 1),
            new SignalSum(0, 0, 0, 0)),
        share -> {});
  }

  /** The amplitude of one cycle that does the same damage, where a torque lowers the strength. */
  private static double harm(List<Bin> bins, double slope) {
    return Math.pow(
        bins.stream()
            .mapToDouble(
                bin ->
                    bin.count()
                        * Math.pow(bin.amplitude() / (1 - bin.means().torsion() / 40), slope))
            .sum(),
        1 / slope);
  }

  /** Every cycle on its own, from steps of 2°, at the worst of the points that lie 10° apart. */
  private static double byBruteForce(List<double[]> rows, double rpm, double slope) {
    double worst = 0;
    for (int point = 0; point < 18; point++) {
      List<Bin> cycles = new ArrayList<>();
      Rainflow<double[]> counter =
          new Rainflow<>(
              (from, start, to, end, whole) ->
                  cycles.add(
                      new Bin(
                          whole ? 1 : 0.5,
                          Math.abs(to - from) / 2,
                          new PerLoad<>(
                              0.0, 0.0, Math.abs(end[1] - start[1]) / (end[0] - start[0])))));
      double impulse = 0;
      for (int i = 1; i < rows.size(); i++) {
        double[] from = rows.get(i - 1);
        double[] to = rows.get(i);
        int steps = (int) Math.ceil(3 * rpm * (to[0] - from[0]));
        for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
          double share = (double) step / steps;
          IntToDoubleFunction now = k -> from[k] + share * (to[k] - from[k]);
          double angle =
              now.applyAsDouble(0) * rpm * Math.PI / 30
                  + Math.toRadians(10 * point)
                  + Math.atan2(rows.get(0)[2], rows.get(0)[1]);
          impulse += now.applyAsDouble(3) * (to[0] - from[0]) / steps;
          counter.add(
              now.applyAsDouble(1) * Math.cos(angle) + now.applyAsDouble(2) * Math.sin(angle),
              new double[] {now.applyAsDouble(0), impulse});
        }
      }
      counter.finish();
      worst = Math.max(worst, harm(cycles, slope));
    }
    return worst;
  }

  @ParameterizedTest
  @CsvSource({"1, 3000", "7, 600", "50, 300", "170, 120", "700, 40"})
  void aWanderingMomentDoesTheDamageOfItsSingleCycles(double rpm, int length) {
    Random random = new Random(length);
    List<double[]> rows = new ArrayList<>();
    double[] state = new double[3];
    for (int second = 0; second < length; second++) {
      Arrays.setAll(state, i -> 0.8 * state[i] + random.nextGaussian());
      rows.add(new double[] {second, 2 + state[0], state[1], 8 + 2 * state[2]});
    }
    List<Cycles> points = count(rows, rpm).bending();
    for (double slope : new double[] {5, 12}) {
      double counted =
          points.stream().mapToDouble(cycles -> harm(cycles.bins(), slope)).max().orElseThrow();
      assertThat(counted).isCloseTo(byBruteForce(rows, rpm, slope), withinPercentage(1));
    }
    assertThat(points).allMatch(cycles -> cycles.bins().size() <= CycleBins.MOST);
  }

  @Test
  void noInstantGoesBeyondThePeaks() {
    Random random = new Random(3);
    List<double[]> rows =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    new double[] {
                      i, random.nextGaussian(), random.nextGaussian(), random.nextGaussian()
                    })
            .toList();
    List<PerLoad<Double>> peaks = count(rows, 0).peaks();
    assertThat(rows)
        .allMatch(
            row ->
                peaks.stream()
                    .anyMatch(
                        peak ->
                            peak.bending() >= Math.hypot(row[1], row[2]) - 1e-12
                                && peak.torsion() >= Math.abs(row[3])));
    double largest =
        rows.stream()
            .mapToDouble(row -> Math.hypot(Math.hypot(row[1], row[2]), row[3]))
            .max()
            .orElseThrow();
    assertThat(peaks).allMatch(peak -> Math.hypot(peak.bending(), peak.torsion()) < 1.03 * largest);
  }
}
