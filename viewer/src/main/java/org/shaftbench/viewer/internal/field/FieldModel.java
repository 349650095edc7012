package org.shaftbench.viewer.internal.field;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.notch.LoadedField;
import org.shaftbench.fea.internal.notch.LoadedField.Sample;
import org.shaftbench.fea.internal.notch.UnitLoads;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** One design under the loads that are shown: its sampled field, and its peaks. */
final class FieldModel {
  /** The angles tried round a circle: under combined loads the peak may lie off the plane. */
  private static final int ANGLES = 72;

  private final Design design;
  private final ViewChoice showing;

  private final Meridian meridian;
  private final Peak peak;
  private final Peak borePeak;

  /** The largest value on a surface, and the sample nearest to it. */
  record Peak(Sample sample, double value) {}

  /** Unless it is loaded, values are multiples of the nominal stress of the measure shown. */
  FieldModel(Design design, ViewChoice showing, boolean loaded) {
    this.design = design;
    this.showing = showing;
    PerLoad<Double> nominal =
        PerLoad.of(load -> !showing.has(load) ? 0 : loaded ? real(load) : 1 / equivalent(load));
    meridian =
        new Meridian(new LoadedField(design.solution().field(), nominal), showing.principal());
    peak = peakOn(design.solution().problem()::watchesOutside).orElseThrow();
    borePeak =
        peakOn(span -> Regions.INNER.contains(span.boundary())).orElse(new Peak(peak.sample(), 0));
  }

  Design design() {
    return design;
  }

  Meridian meridian() {
    return meridian;
  }

  /** The peak on the outer surface. Under one load its value is the factor's, to the last digit. */
  Peak peak() {
    Load load = showing.load();
    return load == null ? peak : new Peak(peak.sample(), factor(load) * nominal(load));
  }

  /** The peak in the bore; its value is 0 in a solid shaft. */
  Peak borePeak() {
    return borePeak;
  }

  /** The factor of the measure that is shown. */
  double factor(Load load) {
    LoadFactors factors = design.solution().factors().get(load);
    return showing.principal() ? factors.kt() : factors.ktVonMises();
  }

  /** The nominal value of the measure that is shown. */
  double nominal(Load load) {
    return Math.abs(meridian.field().nominal().get(load)) * equivalent(load);
  }

  /** The box round the notch, in x and r. It does not depend on the load that is shown. */
  Rectangle2D closeUp() {
    Point at = design.solution().factors().get(Load.BENDING).peak().point();
    return CloseUp.around(design.solution().problem().outline(), at);
  }

  /** Bending is turned so that it adds to the axial stress on top, where the cutaway shows it. */
  private double real(Load load) {
    double stress = design.nominal().get(load);
    return load == Load.BENDING && showing.load() == null && design.nominal().axial() < 0
        ? -Math.abs(stress)
        : load == Load.AXIAL ? stress : Math.abs(stress);
  }

  private double equivalent(Load load) {
    return showing.principal() ? 1 : UnitLoads.vonMises(load);
  }

  private Optional<Peak> peakOn(Predicate<Span> surface) {
    return meridian.boundary().stream()
        .filter(strip -> surface.test(strip.side().span()))
        .flatMap(strip -> strip.samples().stream())
        .max(Comparator.comparingDouble(sample -> meridian.value(sample, 1, 0)))
        .map(this::roundTheCircle);
  }

  private Peak roundTheCircle(Sample top) {
    double value = 0;
    for (int i = 0; i < ANGLES; i++) {
      double theta = 2 * Math.PI * i / ANGLES;
      value = Math.max(value, meridian.value(top, Math.cos(theta), Math.sin(theta)));
    }
    return new Peak(top, value);
  }
}
