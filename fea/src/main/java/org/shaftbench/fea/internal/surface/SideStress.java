package org.shaftbench.fea.internal.surface;

import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;

/** The stress along one free side of the mesh under one load, as factors on the nominal stress. */
public final class SideStress {
  /** The side is sampled at this many equal steps. */
  public static final int STEPS = 8;

  /** How often the search between two samples halves its step. */
  private static final int HALVINGS = 9;

  /** The two stresses whose peaks are reported. */
  public enum Measure {
    PRINCIPAL,
    VON_MISES
  }

  /** A side with its geometry at the samples, which all loads and orders share. */
  public static final class Sampled {
    private final BoundarySide side;
    private final double from;
    private final double to;
    private final double[] radii = new double[STEPS + 1];
    private final Point[] derivatives = new Point[STEPS + 1];

    public Sampled(BoundarySide side) {
      this(side, 0, 1);
    }

    /** Only the stretch between two shares of the side. */
    public Sampled(BoundarySide side, double from, double to) {
      this.side = side;
      this.from = from;
      this.to = to;
      for (int i = 0; i <= STEPS; i++) {
        radii[i] = side.span().at(share(i)).r();
        derivatives[i] = side.span().derivative(share(i));
      }
    }

    public BoundarySide side() {
      return side;
    }

    public Span span() {
      return side.span();
    }

    double share(int sample) {
      return from + (to - from) * sample / STEPS;
    }
  }

  /** The largest factor on a side, and the share of the span at which it lies. */
  public record Maximum(BoundarySide side, double share, double factor) {}

  private final Sampled sampled;
  private final BoundarySide side;
  private final Displacement solution;
  private final SideTrace trace;
  private final double nominalVonMises;
  private final double[] principal = new double[STEPS + 1];
  private final double[] vonMises = new double[STEPS + 1];

  /** The nominal von Mises stress is that at a nominal stress of 1. */
  public SideStress(Sampled sampled, Displacement solution, double nominalVonMises) {
    this.sampled = sampled;
    this.side = sampled.side;
    this.solution = solution;
    trace = new SideTrace(solution.space(), side);
    this.nominalVonMises = nominalVonMises;
    for (int i = 0; i <= STEPS; i++) {
      trace.moveTo(sampled.share(i));
      SurfaceStress stress = solution.onSurface(trace, sampled.radii[i], sampled.derivatives[i]);
      principal[i] = factor(Measure.PRINCIPAL, stress);
      vonMises[i] = factor(Measure.VON_MISES, stress);
    }
  }

  BoundarySide side() {
    return side;
  }

  public double sample(Measure measure, int i) {
    return measure == Measure.PRINCIPAL ? principal[i] : vonMises[i];
  }

  /** The sample nearest to a share of the span. */
  int sampleAt(double share) {
    return (int) Math.round(STEPS * (share - sampled.from) / (sampled.to - sampled.from));
  }

  /** The share of the span at which a sample lies. */
  double share(int sample) {
    return sampled.share(sample);
  }

  Displacement solution() {
    return solution;
  }

  SurfaceStress at(double share) {
    trace.moveTo(share);
    return solution.onSurface(trace, side.span().at(share).r(), side.span().derivative(share));
  }

  Maximum largestSample(Measure measure) {
    int best = 0;
    double factor = sample(measure, 0);
    for (int i = 1; i <= STEPS; i++) {
      if (sample(measure, i) > factor) {
        best = i;
        factor = sample(measure, i);
      }
    }
    return new Maximum(side, sampled.share(best), factor);
  }

  /** Searches between the samples beside the largest. */
  Maximum maximum(Measure measure) {
    Maximum best = largestSample(measure);
    double step = sampled.share(1) - sampled.from;
    for (int halving = 0; halving < HALVINGS; halving++) {
      step /= 2;
      for (double share : new double[] {best.share + step, best.share - step}) {
        double factor = share < sampled.from || share > sampled.to ? 0 : factor(measure, at(share));
        if (factor > best.factor) {
          best = new Maximum(side, share, factor);
          break;
        }
      }
    }
    return best;
  }

  double factor(Measure measure, SurfaceStress stress) {
    // In pure shear the two measures give one factor, and so to the last bit.
    boolean pureShear = stress.along() == 0 && stress.hoop() == 0 && nominalVonMises > 1;
    return measure == Measure.PRINCIPAL || pureShear
        ? stress.principal()
        : stress.vonMises() / nominalVonMises;
  }
}
