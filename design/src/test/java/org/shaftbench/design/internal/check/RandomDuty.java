package org.shaftbench.design.internal.check;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.FatigueOptions;

/** A seeded steel, method and set of loads, for the tests of what must hold in every case. */
public final class RandomDuty {
  private final Random random;
  private final FatigueOptions.Method method;
  private final String steel;

  private RandomDuty(FatigueOptions.Method method, long seed) {
    random = new Random(seed * 7919);
    this.method = method;
    double ultimate = between(500, 1200);
    String options =
        switch (method) {
          case SHIGLEY -> "'criterion': '" + Criterion.values()[random.nextInt(4)].key() + "'";
          case DIN743, FKM ->
              "'rz': " + between(2, 20) + ", 'overloadCase': " + (1 + random.nextInt(2));
        };
    steel =
        "'material': {'ultimate': %s, 'yield': %s}, 'fatigue': {'method': '%s', %s}"
            .formatted(ultimate, ultimate * between(0.6, 0.9), method.key(), options);
  }

  /** So many under each method. The same seed gives the same shapes, which are then solved once. */
  public static Stream<RandomDuty> each(int count) {
    return Stream.of(FatigueOptions.Method.values())
        .flatMap(
            method ->
                IntStream.rangeClosed(1, count)
                    .mapToObj(seed -> new RandomDuty(method, seed).reseeded(seed)));
  }

  private RandomDuty reseeded(long seed) {
    random.setSeed(seed * 104_729);
    return this;
  }

  /** The case's members for the material and the method. */
  public String steel() {
    return steel;
  }

  /** The next number of a range. */
  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** The members of {@code loads} for a diameter of about 50 mm, each times its factor. */
  public Function<PerLoad<Double>, String> loads() {
    double[] sizes = random.doubles(6).map(size -> size < 0.3 ? 0 : size).toArray();
    boolean rotating = random.nextBoolean();
    return times ->
        "'rotating': %s, 'bending': {'mean': %s, 'amplitude': %s}, 'torque': {'mean': %s, 'amplitude': %s}, 'axial': {'mean': %s, 'amplitude': %s}"
            .formatted(
                rotating,
                300 * sizes[0] * times.bending(),
                500 * sizes[1] * times.bending(),
                900 * sizes[2] * times.torsion(),
                (50 + 400 * sizes[3]) * times.torsion(),
                4e4 * sizes[4] * times.axial(),
                3e4 * sizes[5] * times.axial());
  }

  @Override
  public String toString() {
    return method + ": " + steel;
  }
}
