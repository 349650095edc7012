package org.shaftbench.fea.internal.solid;

import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Point;

/** The stress in a free surface: along a direction in it, across that, and their shear. */
public record PlaneStress(double along, double across, double shear) {
  /** The directions in the surface at which the search for the worst moment may start. */
  private static final int STARTS = 12;

  private static final double[] COSINES =
      IntStream.range(0, STARTS).mapToDouble(i -> Math.cos(2 * Math.PI * i / STARTS)).toArray();
  private static final int CLIMBS = 30;

  /** This stress plus a multiple of another. */
  public PlaneStress plus(PlaneStress other, double times) {
    return new PlaneStress(
        along + times * other.along, across + times * other.across, shear + times * other.shear);
  }

  /** A multiple of this stress. */
  public PlaneStress times(double factor) {
    return new PlaneStress(factor * along, factor * across, factor * shear);
  }

  /** The largest magnitude of a principal stress. */
  public double principal() {
    return Math.abs(mean()) + Math.sqrt(half() * half() + shear * shear);
  }

  /** The von Mises stress. */
  public double vonMises() {
    return Math.sqrt(product(this));
  }

  /** The largest von Mises stress of this · cos φ + other · sin φ. */
  public double worstVonMises(PlaneStress other) {
    double a = product(this);
    double b = other.product(other);
    double both = product(other);
    return Math.sqrt((a + b) / 2 + Math.sqrt((a - b) * (a - b) / 4 + both * both));
  }

  /**
   * The mix this · cos φ + other · sin φ that has the largest principal stress, as (cos φ, sin φ).
   */
  Point worstMix(PlaneStress other) {
    Point mix = new Point(0, 0);
    for (int i = 0; i < STARTS; i++) {
      double sin = COSINES[(i + 3 * STARTS / 4) % STARTS];
      Point both = new Point(normal(COSINES[i], sin), other.normal(COSINES[i], sin));
      mix = both.dot(both) > mix.dot(mix) ? both : mix;
    }
    // The best direction for the mix and the best mix for the direction, in turns: each rises.
    for (int climb = 0; climb < CLIMBS; climb++) {
      double half = mix.x() * half() + mix.r() * other.half();
      double twist = mix.x() * shear + mix.r() * other.shear;
      double radius = Math.sqrt(half * half + twist * twist);
      if (radius == 0) {
        break;
      }
      Point last = mix;
      mix =
          new Point(
              normal(half / radius, twist / radius), other.normal(half / radius, twist / radius));
      if (mix.dot(mix) < last.dot(last) * (1 + 1e-7)) {
        break;
      }
    }
    double size = mix.norm();
    return size == 0 ? new Point(1, 0) : new Point(mix.x() / size, mix.r() / size);
  }

  /**
   * How fast the principal stress of the largest magnitude grows, relatively, as this one changes
   * at a rate.
   */
  double relativeRate(PlaneStress rate) {
    double radius = Math.copySign(Math.sqrt(half() * half() + shear * shear), mean());
    return radius == 0
        ? (mean() == 0 ? 0 : rate.mean() / mean())
        : rate.normal(half() / radius, shear / radius) / (mean() + radius);
  }

  /** The normal stress in the direction whose double angle has this cosine and sine. */
  private double normal(double cos, double sin) {
    return mean() + half() * cos + shear * sin;
  }

  private double mean() {
    return (along + across) / 2;
  }

  private double half() {
    return (along - across) / 2;
  }

  private double product(PlaneStress other) {
    return mean() * other.mean() + 3 * (half() * other.half() + shear * other.shear);
  }
}
