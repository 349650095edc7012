package org.shaftbench.fea.internal.solid;

import java.util.Random;
import java.util.SplittableRandom;
import org.shaftbench.mesh.internal.solid.DrilledHole;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.mesh.internal.solid.SledRunnerSeat;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.internal.Section;

/** Seeded holes and seats over the whole range; a third of all values lie at one of its limits. */
final class RandomSolids {
  private final Random random;

  private RandomSolids(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static SolidNotch of(int seed) {
    RandomSolids draw = new RandomSolids(seed);
    double diameter = draw.between(6, 500);
    return switch (seed % 3) {
      case 0 -> draw.hole(diameter);
      case 1 -> {
        SeatSection seat = draw.seat(diameter);
        yield new EndMilledSeat(seat, seat.width() * draw.between(1, 30));
      }
      default -> {
        SeatSection seat = draw.seat(diameter);
        yield new SledRunnerSeat(
            seat, seat.width() * (draw.between(1, 31) - 1), seat.depth() * draw.between(2, 12));
      }
    };
  }

  private DrilledHole hole(double diameter) {
    double bore = bore(0.9);
    return new DrilledHole(
        new Section(diameter, diameter * bore),
        diameter * between(0.005, bore > 0 ? Math.min(0.6, 0.9 * bore) : 0.6));
  }

  private SeatSection seat(double diameter) {
    double width = between(0.1, 0.45);
    double chord = (1 - Math.sqrt(1 - width * width)) / 2;
    double depth = between(chord + 0.15 * width, Math.min(0.8 * width, 0.27));
    double radius = between(0.005 * width, Math.min(0.25 * width, 0.7 * (depth - chord)));
    Section shaft = new Section(diameter, diameter * bore(Math.min(0.9, 0.94 - 2 * depth)));
    return new SeatSection(
        shaft,
        diameter * width,
        diameter * depth,
        diameter * radius,
        random.nextInt(4) == 0 ? 2 : 1);
  }

  private double bore(double largest) {
    return random.nextBoolean() ? 0 : 0.05 + (largest - 0.05) * share();
  }

  private double between(double min, double max) {
    return min * Math.pow(max / min, share());
  }

  private double share() {
    return Math.max(0, Math.min(1, 1.5 * random.nextDouble() - 0.25));
  }
}
