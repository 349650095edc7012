package org.shaftbench.design.internal.optimize;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** One of the six factors of a notch: a load's principal or von Mises one. */
record Factor(Load load, boolean vonMises) {
  static final List<Factor> ALL =
      Stream.of(Load.values())
          .flatMap(load -> Stream.of(new Factor(load, false), new Factor(load, true)))
          .toList();

  double at(SurfacePoint point) {
    return vonMises ? point.vonMises() : point.principal();
  }

  /** The factors with this one multiplied, on the outer surface alone. */
  FeFactors times(FeFactors factors, double multiple) {
    PerLoad<LoadFactors> loads =
        PerLoad.of(each -> each == load ? times(factors.get(each), multiple) : factors.get(each));
    return new FeFactors(loads, factors.tolerance(), factors.history());
  }

  private LoadFactors times(LoadFactors own, double multiple) {
    return new LoadFactors(
        own.kt() * (vonMises ? 1 : multiple),
        own.ktVonMises() * (vonMises ? multiple : 1),
        own.error(),
        own.peak(),
        own.vonMisesPeak(),
        own.gradient(),
        own.bore());
  }
}
