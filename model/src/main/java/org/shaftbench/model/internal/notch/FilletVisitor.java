package org.shaftbench.model.internal.notch;

/** A choice for each shape of fillet. */
public interface FilletVisitor<R> {
  R singleArc(SingleArc arc);

  R twoArcs(TwoArcs arcs);

  R arcChain(ArcChain chain);

  R ellipse(EllipticFillet ellipse);
}
