package org.shaftbench.casefile.internal.key;

import static org.shaftbench.casefile.internal.io.FileLimits.FILLET_ARCS;
import static org.shaftbench.casefile.internal.key.Measure.ANGLE;
import static org.shaftbench.casefile.internal.key.Measure.DRAWN;

import java.util.List;
import org.shaftbench.model.internal.notch.TwoArcs;

/** The keys of a fillet. */
public interface FilletKeys {
  Key<Double> RADIUS = DRAWN.key("radius", "Radius R", "Of one arc");
  Key<List<Double>> RADII =
      DRAWN.list(FILLET_ARCS).key("radii", "Fillet radii", "Of tangent arcs, from the cylinder on");
  Key<Double> HEIGHT = DRAWN.key("height", "Height", "Where the second of two arcs meets the face");
  Key<Double> LENGTH = DRAWN.key("length", "Length", "How far two arcs reach along the axis");
  Key<List<Double>> JOINS =
      ANGLE.list(FILLET_ARCS).key("joinAngles", "Slopes", "Where each arc hands over");
  Key<Double> AXIAL = DRAWN.key("axial", "Half-axis, length", "Along the shaft");
  Key<Double> RADIAL = DRAWN.key("radial", "Half-axis, height", "Up the face");
  Key<Fields> ELLIPSE = KeyGroup.needing(AXIAL, RADIAL).key("ellipse", "Ellipse");
  KeyGroup GROUP = KeyGroup.of(RADIUS, RADII, HEIGHT, LENGTH, JOINS, ELLIPSE);

  /** The key that says where two arcs join. */
  static Key<Double> extent(TwoArcs.Measure measure) {
    return switch (measure) {
      case HEIGHT -> HEIGHT;
      case LENGTH -> LENGTH;
    };
  }
}
