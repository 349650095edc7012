package org.shaftbench.model.internal.notch;

/** A choice for each kind of notch that a connection leaves. */
public interface ConnectionVisitor<R> {
  R keyseat(Keyseat seat);

  R crossHole(CrossHole hole);

  R pressFit(PressFit fit);

  R spline(Spline spline);
}
