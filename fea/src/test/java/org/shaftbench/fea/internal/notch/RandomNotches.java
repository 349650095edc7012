package org.shaftbench.fea.internal.notch;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;

/**
 * Valid notches of every type from the whole stated range: d from 1 mm to 5 m, D/d from 1.002 to
 * 10, r/d from 0.0001 to 2, and a bore up to 0.95 d.
 */
final class RandomNotches {
  private final SplittableRandom random;
  private final double small;

  private RandomNotches(long seed) {
    random = new SplittableRandom(seed);
    small = logUniform(1, 5000);
  }

  static TurnedNotch of(long seed) {
    RandomNotches draw = new RandomNotches(seed);
    int type = draw.random.nextInt(10);
    for (int attempt = 0; attempt < 10_000; attempt++) {
      try {
        TurnedNotch notch = draw.notch(type);
        Outlines.of(notch);
        return notch;
      } catch (BadInput impossible) {
        // Dimensions drawn one by one need not fit together; draw again.
      }
    }
    throw new IllegalStateException("No valid notch for seed " + seed);
  }

  private TurnedNotch notch(int type) {
    double large = small * (1 + logUniform(0.002, 9));
    double radius = small * logUniform(1e-4, 2);
    double hollow = random.nextBoolean() ? 0 : Math.min(0.95, random.nextDouble(1.05));
    double face = random.nextInt(3) > 0 ? 90 : random.nextDouble(5, 90);
    double width = 2 * radius * (random.nextBoolean() ? 1 : 1 + logUniform(0.001, 50));
    return switch (type) {
      case 0, 1, 2, 3, 4 ->
          new Shoulder(small, large, fillet(type, radius, face), face, hollow * small);
      case 5, 6 -> new Groove(small, large, radius, width, false, hollow * small);
      case 7 -> undercut(large, radius, hollow);
      default -> profile(large, hollow);
    };
  }

  private Fillet fillet(int type, double radius, double face) {
    DoubleFunction<Double> other =
        spread -> Math.max(1e-4 * small, Math.min(2 * small, radius * logUniform(1 / spread, 2)));
    if (type < 2) {
      return new SingleArc(radius);
    }
    if (type == 2) {
      double second = other.apply(20);
      double height = second + random.nextDouble() * (radius - second);
      return new TwoArcs(
          radius, second, TwoArcs.Measure.HEIGHT, height * (1 - Math.cos(Math.toRadians(face))));
    }
    if (type == 3) {
      return new EllipticFillet(radius, other.apply(8));
    }
    int joins = random.nextInt(2, 6);
    return new ArcChain(
        random.doubles(joins + 1).mapToObj(unused -> other.apply(20)).toList(),
        random.doubles(joins, 0, face).sorted().boxed().toList());
  }

  private Undercut undercut(double large, double radius, double hollow) {
    double depth = radius * logUniform(0.02, 2);
    double width = (4 * depth + 1.14 * radius) * logUniform(0.9, 4);
    double faceDepth = random.nextBoolean() ? 0 : radius * logUniform(0.003, 1);
    if (depth > small / 4) {
      throw new BadInput("depth", "is too deep to be an undercut");
    }
    return new Undercut(
        small, large, radius, depth, width, faceDepth, hollow * (small - 2 * depth));
  }

  /** Steps, slopes and overhangs, with each radius a share of the room that its corner has. */
  private Profile profile(double large, double hollow) {
    double rise = (large - small) / 2;
    List<Corner> points = new ArrayList<>(List.of(new Corner(0, small, 0)));
    for (int i = random.nextInt(1, 8); i > 0; i--) {
      Corner last = points.get(points.size() - 1);
      int move = random.nextInt(4);
      double run = move == 0 ? 0 : rise * logUniform(0.1, 5) * (random.nextInt(8) == 0 ? -0.3 : 1);
      double diameter = move == 1 ? last.diameter() : random.nextDouble(small, large);
      points.add(new Corner(last.x() + run, diameter, 0));
    }
    List<Corner> rounded = new ArrayList<>();
    for (var corner : new Profile(points, 0).roundings()) {
      boolean sharp = corner.turn() <= 0 && random.nextInt(3) > 0;
      double radius = Math.min(2 * small, logUniform(1e-4 * small, 3 * rise));
      rounded.add(new Corner(corner.corner().x(), corner.corner().diameter(), sharp ? 0 : radius));
    }
    return new Profile(rounded, hollow * small);
  }

  private double logUniform(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
