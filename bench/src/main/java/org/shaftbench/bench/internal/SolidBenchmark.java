package org.shaftbench.bench.internal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidProblem;
import org.shaftbench.fea.internal.solid.SolidSolver;
import org.shaftbench.mesh.internal.solid.DrilledHole;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.internal.Section;

/** The twelve reference holes and keyseats, from their dimensions to their factors and points. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-Xmx1g"})
public class SolidBenchmark {
  private final List<SolidNotch> notches =
      List.of(
          hole(2.5, 0),
          hole(5, 0),
          hole(10, 0),
          hole(17.5, 0),
          hole(5, 40),
          hole(12.5, 30),
          seat(0.4, 0),
          seat(1, 0),
          seat(2, 0),
          seat(1, 30),
          new EndMilledSeat(new SeatSection(new Section(50, 0), 12.5, 6.25, 1, 1), 75),
          new EndMilledSeat(new SeatSection(new Section(25, 0), 8, 4, 0.25, 1), 28));

  /** All twelve at the default tolerance. The first round is cold. */
  @Benchmark
  public List<SolidFactors> references() {
    return notches.stream()
        .map(
            notch ->
                SolidSolver.solve(new SolidProblem(notch, 0.3, SolidProblem.DEFAULT_TOLERANCE))
                    .factors())
        .toList();
  }

  private static SolidNotch hole(double diameter, double bore) {
    return new DrilledHole(new Section(50, bore), diameter);
  }

  private static SolidNotch seat(double radius, double bore) {
    return new EndMilledSeat(new SeatSection(new Section(50, bore), 14, 5.5, radius, 1), 50);
  }
}
