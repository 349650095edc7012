package org.shaftbench.fea.internal.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.fea.internal.surface.SideStress.Maximum;
import org.shaftbench.fea.internal.surface.SideStress.Measure;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/** Samples a surface under the three loads: evenly on each side, and at every fillet's peaks. */
public final class SurfaceSampler {

  private final SurfacePath path;
  private final PerLoad<SurfaceScan> scans;
  private final Map<BoundarySide, Set<Double>> peaks = new HashMap<>();
  private final List<SurfaceSample> samples = new ArrayList<>();

  private SurfaceSampler(SurfacePath path, PerLoad<SurfaceScan> scans) {
    this.path = path;
    this.scans = scans;
  }

  /** The samples by rising distance. Where two sides meet, each has one. */
  public static List<SurfaceSample> of(SurfacePath path, PerLoad<SurfaceScan> scans) {
    SurfaceSampler sampler = new SurfaceSampler(path, scans);
    for (SurfaceScan scan : List.of(scans.axial(), scans.bending(), scans.torsion())) {
      sampler.notePeaks(scan);
      scan.fillets(path).forEach(sampler::notePeaks);
    }
    for (int i = 0; i < scans.axial().sides().size(); i++) {
      int side = i;
      sampler.add(scans.map(scan -> scan.sides().get(side)));
    }
    if (path.sense() < 0) {
      Collections.reverse(sampler.samples);
    }
    return sampler.samples;
  }

  private void notePeaks(SurfaceScan scan) {
    for (Measure measure : Measure.values()) {
      Maximum peak = scan.peak(measure);
      peaks.computeIfAbsent(peak.side(), side -> new TreeSet<>()).add(peak.share());
    }
  }

  private void add(PerLoad<SideStress> stresses) {
    SideStress any = stresses.axial();
    Span span = any.side().span();
    Set<Double> atPeaks = peaks.getOrDefault(any.side(), Set.of());
    Set<Double> all = new TreeSet<>(atPeaks);
    IntStream.rangeClosed(0, SideStress.STEPS).forEach(i -> all.add(any.share(i)));
    List<Double> shares = List.copyOf(all);
    // The fall is measured thrice on a side, but not at a curve's end, where it jumps.
    double[] probed = {
      any.share(span.from() == 0 ? 1 : 0),
      any.share(SideStress.STEPS / 2),
      any.share(SideStress.STEPS - (span.to() == 1 ? 1 : 0))
    };
    List<PerLoad<Double>> falls =
        DoubleStream.of(probed).mapToObj(share -> falls(stresses, share)).toList();
    for (int i = 0; i < shares.size(); i++) {
      double share = shares.get(i);
      boolean inside = i > 0 && i < shares.size() - 1;
      PerLoad<Double> fall =
          inside && atPeaks.contains(share)
              ? falls(stresses, share)
              : parabola(probed, falls, share);
      SurfacePlace place = path.place(span, share);
      double width =
          (shares.get(Math.min(i + 1, shares.size() - 1)) - shares.get(Math.max(i - 1, 0))) / 2;
      samples.add(
          new SurfaceSample(
              place,
              path.curve(span),
              path.radius(span, share),
              Math.PI * place.diameter() * width * span.derivative(share).norm(),
              PerLoad.of(
                  load -> stress(scans.get(load), stresses.get(load), share, fall.get(load)))));
    }
  }

  /** Another load's peak may lie closer to this one's than its own search came; so the caps. */
  private PointStress stress(SurfaceScan scan, SideStress side, double share, double fall) {
    SurfaceStress stress = side.at(share);
    ToDoubleFunction<Measure> factor =
        measure -> Math.min(side.factor(measure, stress), scan.peak(measure).factor());
    double principal = factor.applyAsDouble(Measure.PRINCIPAL);
    return new PointStress(
        principal,
        factor.applyAsDouble(Measure.VON_MISES),
        stress.along(),
        stress.hoop(),
        path.sense() * stress.shear(),
        principal > 0 ? fall / principal : 0);
  }

  private static PerLoad<Double> falls(PerLoad<SideStress> stresses, double share) {
    BoundarySide side = stresses.axial().side();
    Mesh mesh = stresses.axial().solution().space().nodes().mesh();
    Gradient gradient = new Gradient(side.span(), share, point -> mesh.walk(point, side.element()));
    return stresses.map(stress -> gradient.fall(stress.solution(), stress.at(share).principal()));
  }

  private static PerLoad<Double> parabola(double[] at, List<PerLoad<Double>> values, double share) {
    return PerLoad.of(
        load -> {
          double sum = 0;
          for (int k = 0; k < 3; k++) {
            double a = at[(k + 1) % 3];
            double b = at[(k + 2) % 3];
            sum +=
                values.get(k).get(load) * (share - a) * (share - b) / ((at[k] - a) * (at[k] - b));
          }
          return sum;
        });
  }
}
