package org.shaftbench.fea.internal.surface;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.surface.SideStress.Maximum;
import org.shaftbench.fea.internal.surface.SideStress.Measure;
import org.shaftbench.fea.internal.surface.SideStress.Sampled;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;

/** The stress along a run of free sides under one load: its peak, and how sure that is. */
public final class SurfaceScan {
  /** A side whose samples reach this share of the largest may hide the peak between them. */
  private static final double CONTENDER = 0.99;

  /** The gap between two orders counts at its largest within this many samples. */
  private static final int WINDOW = 2;

  /**
   * At the end of a curve the stress has a kink, so it converges as a power of the order, not
   * exponentially. On a side there, the error may be this many times the last gap.
   */
  private static final double AT_CURVE_END = 2;

  private final List<SideStress> sides;
  private final Map<Measure, Maximum> peaks = new EnumMap<>(Measure.class);

  public SurfaceScan(List<Sampled> sampled, Displacement solution, double nominalVonMises) {
    this(sampled.stream().map(side -> new SideStress(side, solution, nominalVonMises)).toList());
  }

  private SurfaceScan(List<SideStress> sides) {
    this.sides = sides;
  }

  List<SideStress> sides() {
    return sides;
  }

  /** The stretch on each of the path's fillets that it reaches, in order. */
  public List<SurfaceScan> fillets(SurfacePath path) {
    List<SurfaceScan> fillets = new ArrayList<>();
    int to = 0;
    for (SurfacePath.Run run : path.runs()) {
      int from = to;
      for (; to < sides.size() && sides.get(to).side().span().index() <= run.last(); to++) {
        from = sides.get(to).side().span().index() < run.first() ? to + 1 : from;
      }
      if (from < to) {
        fillets.add(new SurfaceScan(sides.subList(from, to)));
      }
    }
    return fillets;
  }

  public Maximum peak(Measure measure) {
    return peaks.computeIfAbsent(measure, this::search);
  }

  /** The peak as far as the samples show it. */
  public Maximum largestSample(Measure measure) {
    Maximum best = sides.get(0).largestSample(measure);
    for (SideStress side : sides) {
      Maximum own = side.largestSample(measure);
      best = own.factor() > best.factor() ? own : best;
    }
    return best;
  }

  private Maximum search(Measure measure) {
    Maximum best = largestSample(measure);
    for (SideStress side : sides) {
      if (side.largestSample(measure).factor() >= CONTENDER * best.factor()) {
        Maximum own = side.maximum(measure);
        best = own.factor() > best.factor() ? own : best;
      }
    }
    return best;
  }

  /**
   * Records for each side how far, relatively, it leaves a peak in doubt. The stress anywhere is
   * taken to be uncertain by the largest gap to the lower order nearby. Two peak values can agree
   * by chance; two curves over a stretch cannot. Away from the peak, only the part of the gap that
   * reaches above the peak counts.
   */
  public void addDoubts(
      SurfaceScan lower, Measure measure, Maximum peak, Map<BoundarySide, Double> doubts) {
    double[] gaps = new double[SideStress.STEPS + 1];
    double[] factors = new double[gaps.length];
    for (int s = 0; s < sides.size(); s++) {
      SideStress side = sides.get(s);
      Span span = side.side().span();
      double caution = span.from() == 0 || span.to() == 1 ? AT_CURVE_END : 1;
      for (int i = 0; i < gaps.length; i++) {
        factors[i] = side.sample(measure, i);
        gaps[i] = caution * Math.abs(factors[i] - lower.sides.get(s).sample(measure, i));
      }
      if (side.side().equals(peak.side())) {
        factors[side.sampleAt(peak.share())] = peak.factor();
      }
      double reach = 0;
      for (int i = 0; i < gaps.length; i++) {
        for (int j = Math.max(0, i - WINDOW); j <= Math.min(SideStress.STEPS, i + WINDOW); j++) {
          reach = Math.max(reach, factors[i] + gaps[j]);
        }
      }
      if (reach >= peak.factor()) {
        doubts.merge(side.side(), reach / peak.factor() - 1, Math::max);
      }
    }
  }
}
