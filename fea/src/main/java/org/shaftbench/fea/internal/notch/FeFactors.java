package org.shaftbench.fea.internal.notch;

import java.util.List;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The factors of a solved notch and the stresses on its surface.
 *
 * @param tolerance the relative error that was asked for
 * @param history every solve on the way, the last being the result
 * @param surface the watched outer surface by rising distance, then the inner one, with the peaks
 *     of each fillet under each load. They are worked out when first read.
 */
public record FeFactors(
    PerLoad<LoadFactors> loads, double tolerance, List<Step> history, List<SurfaceSample> surface) {
  /** Bytes of the samples and the mesh, for each element. */
  private static final int ELEMENT_BYTES = 1200;

  /** Bytes of the field that the samples are made from, for each unknown of bending. */
  private static final int UNKNOWN_BYTES = 2 * Double.BYTES;

  /** Factors without a surface, which then refuses to be read. */
  public FeFactors(PerLoad<LoadFactors> loads, double tolerance, List<Step> history) {
    this(
        loads,
        tolerance,
        history,
        new LazyList<>(
            () -> {
              throw new IllegalStateException("These factors have no surface");
            }));
  }

  /**
   * One solve of the three loads.
   *
   * @param unknowns those of bending, the largest of the three problems
   * @param kt the principal factors
   * @param error the largest estimated error; infinite for the first, which nothing precedes
   */
  public record Step(int order, int elements, int unknowns, PerLoad<Double> kt, double error) {}

  /** The factors under one load. */
  public LoadFactors get(Load load) {
    return loads.get(load);
  }

  /** The largest estimated relative error of the three loads. */
  public double error() {
    return Math.max(
        loads.axial().error(), Math.max(loads.bending().error(), loads.torsion().error()));
  }

  /** Whether the tolerance was met. If not, whoever shows the factors must say so. */
  public boolean converged() {
    return error() <= tolerance;
  }

  /** About the most memory that it holds. */
  public long bytes() {
    Step last = history.get(history.size() - 1);
    return (long) ELEMENT_BYTES * last.elements() + (long) UNKNOWN_BYTES * last.unknowns();
  }

  /** The samples of the same shape with every length times the factor. */
  public List<SurfaceSample> scaledSurface(double factor) {
    return new LazyList<>(() -> surface.stream().map(sample -> sample.scaled(factor)).toList());
  }
}
