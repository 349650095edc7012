package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.ANGLE;

import java.util.List;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/** Reads the value of a {@code fillet} key. */
public final class FilletReader {
  private static final List<String> EXTENTS = List.of("height", "length", "joinAngles");

  private FilletReader() {}

  /** Any shape of fillet; a bare length is one radius. */
  public static Fillet read(Value value) {
    if (!value.isObject()) {
      try {
        return new SingleArc(value.length());
      } catch (BadInput fault) {
        throw fault.at("");
      }
    }
    Fields fillet = value.fields("radius", "radii", "height", "length", "joinAngles", "ellipse");
    if (fillet.has("radius") && fillet.has("radii")) {
      throw new BadInput(
          "radii",
          "cannot stand beside \"radius\". Keep one of the two; in --vary or --set, name one of"
              + " several radii as radii[0], or replace them all by giving \"fillet\" a radius.");
    }
    fillet.notBoth("radius", "ellipse");
    fillet.notBoth("radii", "ellipse");
    if (fillet.has("radii")) {
      return arcs(fillet);
    }
    for (String extent : EXTENTS) {
      if (fillet.has(extent)) {
        throw new BadInput(extent, "belongs to a fillet with \"radii\". Give those, or remove it.");
      }
    }
    if (fillet.has("ellipse")) {
      Fields axes = fillet.required("ellipse", ellipse -> ellipse.fields("axial", "radial"));
      try {
        return new EllipticFillet(axes.length("axial"), axes.length("radial"));
      } catch (BadInput fault) {
        throw fault.place().startsWith("ellipse") ? fault : fault.under("ellipse");
      }
    }
    return new SingleArc(fillet.length("radius"));
  }

  private static Fillet arcs(Fields fillet) {
    fillet.notBoth("height", "length");
    fillet.notBoth("height", "joinAngles");
    fillet.notBoth("length", "joinAngles");
    List<Double> radii = fillet.list("radii", FileLimits.FILLET_ARCS, Value::length);
    for (TwoArcs.Measure measure : TwoArcs.Measure.values()) {
      if (fillet.has(measure.key()) && radii.size() != 2) {
        throw new BadInput(
            measure.key(),
            "fixes the join of two arcs, but \"radii\" has {}. Give two radii, or \"joinAngles\".",
            radii.size());
      } else if (fillet.has(measure.key())) {
        return new TwoArcs(radii.get(0), radii.get(1), measure, fillet.length(measure.key()));
      }
    }
    if (radii.size() == 2 && !fillet.has("joinAngles")) {
      throw new BadInput(
          "height",
          "is missing: two radii alone don't say where they join. Give \"height\", \"length\" or"
              + " \"joinAngles\".");
    }
    ArcChain chain =
        new ArcChain(
            radii,
            fillet.list("joinAngles", FileLimits.FILLET_ARCS, angle -> angle.quantity(ANGLE)));
    return radii.size() == 1 ? new SingleArc(radii.get(0)) : chain;
  }
}
