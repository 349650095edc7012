package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/** Reads the value of a {@code fillet} key. */
final class FilletReader {

  private FilletReader() {}

  /** Any shape of fillet; a bare length is one radius. */
  static Fillet read(Value value) {
    if (!value.isObject()) {
      try {
        return new SingleArc(value.length());
      } catch (BadInput fault) {
        throw fault.at("");
      }
    }
    Fields fillet = value.fields(FilletKeys.GROUP);
    if (fillet.has(FilletKeys.RADIUS) && fillet.has(FilletKeys.RADII)) {
      throw FilletKeys.RADII.fault(
          "cannot stand beside \"radius\". Keep one of the two; in --vary or --set, name one of"
              + " several radii as radii[0], or replace them all by giving \"fillet\" a radius.");
    }
    fillet.notBoth(FilletKeys.RADIUS, FilletKeys.ELLIPSE);
    fillet.notBoth(FilletKeys.RADII, FilletKeys.ELLIPSE);
    if (fillet.has(FilletKeys.RADII)) {
      return arcs(fillet);
    }
    for (Key<?> extent : List.of(FilletKeys.HEIGHT, FilletKeys.LENGTH, FilletKeys.JOINS)) {
      if (fillet.has(extent)) {
        throw extent.fault("belongs to a fillet with \"radii\". Give those, or remove it.");
      }
    }
    if (fillet.has(FilletKeys.ELLIPSE)) {
      Fields axes = fillet.get(FilletKeys.ELLIPSE);
      try {
        return new EllipticFillet(axes.get(FilletKeys.AXIAL), axes.get(FilletKeys.RADIAL));
      } catch (BadInput fault) {
        String ellipse = FilletKeys.ELLIPSE.name();
        throw fault.place().startsWith(ellipse) ? fault : fault.under(ellipse);
      }
    }
    return new SingleArc(fillet.get(FilletKeys.RADIUS));
  }

  private static Fillet arcs(Fields fillet) {
    fillet.notBoth(FilletKeys.HEIGHT, FilletKeys.LENGTH, FilletKeys.JOINS);
    fillet.notBoth(FilletKeys.LENGTH, FilletKeys.JOINS);
    List<Double> radii = fillet.get(FilletKeys.RADII);
    for (TwoArcs.Measure measure : TwoArcs.Measure.values()) {
      Key<Double> extent = FilletKeys.extent(measure);
      if (fillet.has(extent) && radii.size() != 2) {
        throw extent.fault(
            "fixes the join of two arcs, but \"radii\" has {}. Give two radii, or \"joinAngles\".",
            radii.size());
      } else if (fillet.has(extent)) {
        return new TwoArcs(radii.get(0), radii.get(1), measure, fillet.get(extent));
      }
    }
    if (radii.size() == 2 && !fillet.has(FilletKeys.JOINS)) {
      throw FilletKeys.HEIGHT.fault(
          "is missing: two radii alone don't say where they join. Give \"height\", \"length\" or"
              + " \"joinAngles\".");
    }
    ArcChain chain = new ArcChain(radii, fillet.get(FilletKeys.JOINS, List.of()));
    return radii.size() == 1 ? new SingleArc(radii.get(0)) : chain;
  }
}
